//! The options' figures, one column each.

use super::Column;
use crate::locale;
use crate::parts::{member, tables};
use crate::ui::Ui;
use analysis::{Footing, Metric, Standing};
use messages::{Amount, Figure, text};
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
            html! { <>{ &standing.name }if !standing.flags.is_empty() { <br /><span class="tag attention">{ text!("compare-screen-flagged") }</span> }</> }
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
                .map_or(text!("compare-screen-none").into(), locale::percent),
        )
    };
    let bad_year =
        columns.iter().map(|column| column.standing.bad_year.year).max().unwrap_or_default();
    let members = || every.iter().flat_map(|column| &column.member);
    let has_tax = members().any(|me| me.before_tax.is_some());
    let mine = [
        rows.mine("total", text!("additions-screen-i-get-back"), |member| {
            member.returns.got_back()
        }),
        rows.text(text!("additions-screen-my-return-year-irr"), |column| {
            Some(locale::rate_of_return(&column.member.as_ref()?.returns))
        }),
        rows.text(text!("compare-screen-my-money-back"), |column| {
            Some(locale::payback(&column.member.as_ref()?.returns))
        }),
        rows.text(text!("compare-screen-my-own-income-tax"), |column| {
            let is_taxed = column.member.as_ref().filter(|_| has_tax)?.before_tax.is_some();
            Some(
                if is_taxed { text!("compare-screen-yes") } else { text!("compare-screen-no") }
                    .into(),
            )
        }),
        rows.text(text!("compare-screen-my-return-after-income"), |column| {
            Some(locale::percent(
                footing.members_tax_rate.and(column.standing.member_irr_compared)?,
            ))
        }),
    ];
    let funding = [
        rows.heading(text!("compare-screen-who-puts-up-money")),
        funders.into_iter().map(funder).collect(),
        rows.money("total", text!("compare-screen-from-locals-now-later"), |standing| {
            Some(standing.local_money)
        }),
    ];
    let gains = [
        rows.heading(text!("compare-screen-who-gains-todays-value")),
        rows.money(
            "total",
            if footing.members_tax_rate.is_some() {
                text!("compare-screen-stays-local-after-members")
            } else {
                text!("compare-screen-stays-local")
            },
            |standing| Some(standing.local_value),
        ),
        rows.party(text!("compare-screen-the-town"), Role::Town),
        rows.party(text!("compare-screen-the-buildings-owner"), Role::Host),
        rows.party(text!("compare-screen-the-community-fund"), Role::CommunityFund),
        rows.money("total", text!("compare-screen-leaves-the-area"), |standing| {
            Some(standing.leaving_value)
        }),
        rows.text(text!("compare-screen-outside-partners-return-irr"), outside),
    ];
    let rest = [
        rows.heading(text!("compare-screen-incentives-and-ownership")),
        rows.money("", text!("compare-screen-credits-grants-captured"), |standing| {
            Some(standing.incentives_captured)
        }),
        rows.money("", text!("compare-screen-credits-wasted-cut"), |standing| {
            Some(standing.incentives_wasted)
        }),
        rows.text(text!("compare-screen-locals-own-most"), |Column { standing, .. }| {
            standing.option.map(|_| match standing.locally_owned_after {
                Some(0) => text!("compare-screen-from-the-start").into(),
                Some(year) => text!("compare-screen-after-year", year),
                None => text!("compare-screen-never").into(),
            })
        }),
        rows.text(text!("additions-screen-co2-avoided-tonnes"), |column| {
            column.standing.option.map(|_| locale::rough(column.standing.co2_tonnes))
        }),
        rows.heading(&text!("compare-screen-if-year-1-10", bad_year)),
        rows.money("", text!("compare-screen-locals-lose"), |standing| {
            Some(standing.bad_year.local_loss)
        }),
        rows.text(text!("compare-screen-members-get-their-usual"), |column| {
            Some(locale::chance(column.standing.bad_year.members_get?))
        }),
        rows.money("", text!("compare-screen-cash-runs-short"), |standing| {
            Some(standing.bad_year.funding_gap)
        }),
        rows.text(text!("compare-screen-lowest-debt-cover-any"), |column| {
            Some(ui.locale.figure(&Figure::Ratio(column.standing.min_debt_cover?)))
        }),
    ];
    let all = match members().count() {
        0 => [&gains[..], &funding, &rest].concat(),
        // Where few options take members' money, the choice is the town's or the owner's.
        few if 2 * few + 1 < every.len() => [
            &gains[..],
            &funding,
            &[rows.heading(text!("compare-screen-if-i-am-member"))],
            &mine,
            &rest,
        ]
        .concat(),
        _ => [&mine[..], &funding, &gains, &rest].concat(),
    };
    rows.table(
        "compare",
        text!("compare-screen-options-side-side"),
        text!("compare-screen-best-first"),
        all,
    )
}

pub(super) fn town_by_year(ui: &Ui, columns: &[Column]) -> Option<Html> {
    let rows = Rows { ui, columns };
    let years =
        columns.iter().map(|column| column.standing.town_by_year.len()).max().unwrap_or_default();
    let each = (0..years).map(|year| {
        rows.money("", &text!("compare-screen-year", year), move |standing| {
            standing.town_by_year.get(year).copied()
        })
    });
    (years > 0).then(|| {
        rows.table(
            "town",
            text!("compare-screen-towns-budget-year"),
            text!("compare-screen-gained-or-paid"),
            each,
        )
    })
}
