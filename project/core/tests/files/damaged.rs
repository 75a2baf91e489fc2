use crate::registers::REGISTER;
use crate::weather::epw;
use crate::wind::srw;
use crate::{meters, tariffs};
use import::inspect;
use model::FileKind;
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// Seeded, unless `PROPTEST_RNG_SEED` says otherwise.
fn config() -> ProptestConfig {
    let usual = ProptestConfig::default();
    let is_random = usual.rng_seed == RngSeed::Random;
    let rng_seed = if is_random { RngSeed::Fixed(7) } else { usual.rng_seed };
    ProptestConfig { rng_seed, failure_persistence: None, ..usual }
}

proptest! {
    #![proptest_config(config())]

    #[test]
    fn damaged_files_are_read_or_refused_with_a_reason(
        which in 0..9usize,
        damage in prop::collection::vec((0..900usize, prop::sample::select(b",;\n\"-.e90:/< \t\0\xE9\xFF".to_vec())), 1..6),
    ) {
        let (kind, text) = match which {
            0 => (FileKind::Weather, epw(false)),
            1 => (FileKind::Wind, srw()),
            2 => (FileKind::Curve, "Speed,Power\n3,0\n5,20.5\n10,100\n".into()),
            3 => (FileKind::Load, meters::utility_csv()),
            4 => (FileKind::Load, meters::green_button()),
            5 => (FileKind::Load, meters::nem12()),
            6 => (FileKind::Tariff, tariffs::tariff().to_string()),
            7 => (FileKind::Prices, super::prices::plain()),
            _ => (FileKind::Members, REGISTER.into()),
        };
        let (length, mut bytes) = (text.len(), text.into_bytes());
        damage.into_iter().for_each(|(at, byte)| bytes[at % length] = byte);
        match inspect(kind, &bytes) {
            Ok(found) => prop_assert!(found.as_object().unwrap().values().all(|value| !value.is_null()), "{}", found),
            Err(message) => prop_assert!(message.to_string().ends_with('.'), "{}", message),
        }
    }
}
