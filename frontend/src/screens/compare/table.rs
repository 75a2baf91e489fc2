//! The options' figures, one column each.

use super::Column;
use crate::app::Ui;
use crate::locale;
use crate::parts::{member, tables};
use analysis::{Footing, Metric, Standing};
use messages::{Amount, Figure};
use simulation::{MemberResult, Role};
use yew::prelude::*;

struct Rows<'a> {
    ui: &'a Ui<'a>,
    columns: &'a [Column<'a>],
}

impl Rows<'_> {
    /// Left out if no option has it.
    fn row(
        &self,
        class: &'static str,
        label: &str,
        cell: impl Fn(&Column) -> Option<Html>,
    ) -> Html {
        let cells: Vec<_> = self
            .columns
            .iter()
            .map(|column| cell(column).filter(|_| !column.standing.is_impossible))
            .collect();
        let is_wanted = cells.iter().any(Option::is_some);
        html! { if is_wanted { { tables::row(class, label, cells.into_iter().map(|cell| cell.unwrap_or_else(|| "–".into()))) } } }
    }

    fn text(&self, label: &str, cell: impl Fn(&Column) -> Option<String>) -> Html {
        self.row("", label, |column| cell(column).map(Html::from))
    }

    fn money(
        &self,
        class: &'static str,
        label: &str,
        pick: impl Fn(&Standing) -> Option<Amount> + Copy + 'static,
    ) -> Html {
        self.row(class, label, |column| {
            let amount = pick(&column.standing).filter(|amount| !amount.exact().is_zero())?;
            let option = column.standing.option?;
            Some(self.ui.why_cell(self.ui.locale.round_money(amount), move |project, energy| {
                pick(&analysis::standing(project, option, energy)?)
            }))
        })
    }

    fn party(&self, label: &str, role: Role) -> Html {
        self.row("", label, |column| {
            let amount = column.outcome?.party(role)?.returns.worth();
            let option = column.standing.option?;
            Some(self.ui.why_cell(self.ui.locale.round_money(amount), move |project, energy| {
                Some(
                    simulation::evaluate(project, option, energy)
                        .ok()?
                        .party(role)?
                        .returns
                        .worth(),
                )
            }))
        })
    }

    fn mine(&self, class: &'static str, label: &str, pick: fn(&MemberResult) -> Amount) -> Html {
        self.row(class, label, |column| {
            let amount = pick(column.member.as_ref()?);
            let option = column.standing.option?;
            let source = member::asked(self.ui);
            Some(self.ui.why_cell(self.ui.locale.money(amount), move |project, energy| {
                Some(pick(&source(&simulation::evaluate(project, option, energy).ok()?)?))
            }))
        })
    }

    fn heading(&self, label: &str) -> Html {
        html! { <tr class="heading"><th scope="row" colspan="2">{ label }</th>if self.columns.len() > 1 { <td colspan={(self.columns.len() - 1).to_string()} /> }</tr> }
    }

    fn table(
        &self,
        key: &'static str,
        label: &str,
        corner: &str,
        rows: impl IntoIterator<Item = Html>,
    ) -> Html {
        let names = self.columns.iter().map(|Column { standing, .. }| {
            html! { <>{ &standing.name }if !standing.flags.is_empty() { <br /><span class="tag attention">{ "flagged" }</span> }</> }
        });
        let head = tables::head([Html::from(corner)].into_iter().chain(names));
        tables::scroller(
            label,
            html! { <table class="figures" data-table={key}>{ head }<tbody>{ for rows.into_iter() }</tbody></table> },
        )
    }
}

/// On paper `columns` are only some of `every`, which decides the rows' order.
pub(super) fn view(ui: &Ui, columns: &[Column], every: &[Column], footing: &Footing) -> Html {
    let rows = Rows { ui, columns };
    let mut funders: Vec<&'static str> = Vec::new();
    for item in columns.iter().flat_map(|column| &column.standing.funders) {
        funders.extend((!funders.contains(&item.name)).then_some(item.name));
    }
    let funder = |name: &'static str| {
        rows.money("", name, move |standing| {
            Some(standing.funders.iter().find(|item| item.name == name)?.amount)
        })
    };
    let outside = |column: &Column| {
        let outcome =
            column.outcome.filter(|outcome| analysis::outside_investor(outcome).is_some())?;
        Some(
            Metric::InvestorReturn
                .of(outcome)
                .filter(|_| column.standing.fails_in.is_none())
                .map_or("none".into(), locale::percent),
        )
    };
    let bad_year =
        columns.iter().map(|column| column.standing.bad_year.year).max().unwrap_or_default();
    let members = || every.iter().flat_map(|column| &column.member);
    let has_tax = members().any(|me| me.before_tax.is_some());
    let mine = [
        rows.mine("total", "I get back", |member| member.returns.got_back()),
        rows.text("My return a year (IRR)", |column| {
            Some(locale::rate_of_return(&column.member.as_ref()?.returns))
        }),
        rows.text("My money is back in", |column| {
            Some(locale::payback(&column.member.as_ref()?.returns))
        }),
        rows.text("Is my own income tax taken off?", |column| {
            let is_taxed = column.member.as_ref().filter(|_| has_tax)?.before_tax.is_some();
            Some(if is_taxed { "Yes" } else { "No" }.into())
        }),
        rows.text("My return after income tax, as ranked", |column| {
            Some(locale::percent(
                footing.members_tax_rate.and(column.standing.member_irr_compared)?,
            ))
        }),
    ];
    let funding = [
        rows.heading("Who puts up the money"),
        funders.into_iter().map(funder).collect(),
        rows.money("total", "From locals, now or later", |standing| Some(standing.local_money)),
    ];
    let gains = [
        rows.heading("Who gains, in today's value"),
        rows.money(
            "total",
            if footing.members_tax_rate.is_some() {
                "Stays local, after members' tax"
            } else {
                "Stays local"
            },
            |standing| Some(standing.local_value),
        ),
        rows.party("The town", Role::Town),
        rows.party("The building's owner", Role::Host),
        rows.party("The community fund", Role::CommunityFund),
        rows.money("total", "Leaves the area", |standing| Some(standing.leaving_value)),
        rows.text("The outside partner's return (IRR)", outside),
    ];
    let rest = [
        rows.heading("Incentives and ownership"),
        rows.money("", "Credits and grants captured", |standing| {
            Some(standing.incentives_captured)
        }),
        rows.money("", "Credits wasted or cut", |standing| Some(standing.incentives_wasted)),
        rows.text("Locals own most of it", |Column { standing, .. }| {
            standing.option.map(|_| match standing.locally_owned_after {
                Some(0) => "From the start".into(),
                Some(year) => format!("After year {year}"),
                None => "Never".into(),
            })
        }),
        rows.text("CO₂ avoided, in tonnes", |column| {
            column.standing.option.map(|_| locale::rough(column.standing.co2_tonnes))
        }),
        rows.heading(&format!("If year {bad_year} has 1-in-10 bad weather")),
        rows.money("", "Locals lose", |standing| Some(standing.bad_year.local_loss)),
        rows.text("Members get, of their usual payment", |column| {
            Some(locale::chance(column.standing.bad_year.members_get?))
        }),
        rows.money("", "Cash runs short by", |standing| Some(standing.bad_year.funding_gap)),
        rows.text("Lowest debt cover in any usual year (DSCR)", |column| {
            Some(ui.locale.figure(&Figure::Ratio(column.standing.min_debt_cover?)))
        }),
    ];
    let all = match members().count() {
        0 => [&gains[..], &funding, &rest].concat(),
        // Where few options take members' money, the choice is the town's or the owner's.
        few if 2 * few + 1 < every.len() => {
            [&gains[..], &funding, &[rows.heading("If I am a member")], &mine, &rest].concat()
        }
        _ => [&mine[..], &funding, &gains, &rest].concat(),
    };
    rows.table("compare", "The options side by side", "Best first", all)
}

pub(super) fn town_by_year(ui: &Ui, columns: &[Column]) -> Option<Html> {
    let rows = Rows { ui, columns };
    let years =
        columns.iter().map(|column| column.standing.town_by_year.len()).max().unwrap_or_default();
    let each = (0..years).map(|year| {
        rows.money("", &format!("Year {year}"), move |standing| {
            standing.town_by_year.get(year).copied()
        })
    });
    (years > 0).then(|| rows.table("town", "The town's budget by year", "Gained or paid", each))
}
