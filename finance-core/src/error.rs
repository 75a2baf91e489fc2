//! Why a deal cannot be run.

#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub enum DealError {
    #[error("a payment is too large to keep exactly")]
    TooLarge,
    #[error("borrowing to pay the costs of borrowing never settles on an amount")]
    FinancingDiverges,
}
