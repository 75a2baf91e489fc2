//! What may be wrong with the inputs for hourly use.

use super::Bill;
use messages::{Figure, say};
use model::file::bills::{Bills, Metering};
use model::file::meter::Load;
use model::file::plant::Plant;
use model::file::tariff::Tariff;
use model::file::wind::NEARLY_A_YEAR;
use model::readings::Remark;
use model::{Edit, Notice};

const WORTH_A_WARNING: f64 = 0.05;

pub(super) fn all(plant: &Plant, bills: &Bills) -> Vec<Notice> {
    let mut notices = Vec::new();
    if plant.known_output.as_ref().is_some_and(|known| known.hourly.is_none()) {
        let message = say!("bills-output-taken-same-every");
        notices.push(Notice::warning("plant.known_output.hourly", message));
    }
    if let Some(host) = &bills.host {
        notices.extend(
            short_record(&host.load, "bills.host".into())
                .into_iter()
                .chain(left_out(&host.tariff, "bills.host")),
        );
        if host.metering != Metering::Uncredited && bills.sharing.is_some() {
            let notice =
                Notice::warning("bills.host.metering", say!("bills-buildings-bill-takes-all"));
            notices.push(
                notice
                    .remedy(say!("bills-leave-surplus-project"), Edit::Choose("uncredited".into())),
            );
        }
    }
    if let Some(sharing) = &bills.sharing {
        notices.extend(left_out(&sharing.tariff, "bills.sharing"));
        for (index, group) in sharing.groups.iter().enumerate() {
            notices.extend(short_record(&group.load, format!("bills.sharing.groups.{index}")));
        }
        let keys: f64 = sharing.groups.iter().map(|group| group.key.get()).sum();
        if sharing.rule.goes_by_keys() && keys > 1.0 + 1e-9 {
            let message = say!("bills-groups-shares-power-add", total = Figure::Percent(keys));
            notices.push(Notice::error("bills.sharing.groups", message));
        }
    }
    notices
}

fn short_record(load: &Load, owner: String) -> Option<Notice> {
    let days = load.0.dates.measured_days();
    (days < NEARLY_A_YEAR).then(|| {
        let message = say!("bills-these-readings-cover-only", days);
        Notice::warning(owner + ".load", message)
    })
}

fn left_out(tariff: &Tariff, owner: &str) -> Option<Notice> {
    let remarks = &tariff.0.origin.as_ref()?.remarks;
    remarks
        .iter()
        .any(|remark| matches!(remark, Remark::NotSupported { .. }))
        .then(|| Notice::note(format!("{owner}.tariff.origin"), say!("bills-part-tariff-left-out")))
}

pub(super) fn lapsed_credit(bills: &[Bill]) -> Option<Notice> {
    let bill = bills.iter().find(|bill| bill.lapsed_kwh > WORTH_A_WARNING * bill.supplied_kwh)?;
    let [lapsed, supplied] = [bill.lapsed_kwh, bill.supplied_kwh].map(Figure::Whole);
    let loss =
        say!("bills-loses-kwh-credit-unused", group = bill.name.as_str(), lapsed, kwh = supplied);
    Some(if bill.is_host {
        Notice::warning("bills.host.metering", loss.then(say!("bills-credit-counts-only-own")))
    } else {
        Notice::warning("bills.sharing.rule", loss.then(say!("bills-still-pays-power-give")))
    })
}
