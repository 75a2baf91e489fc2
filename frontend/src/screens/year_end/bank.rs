//! The file for the bank. Accounts live only in this component, so that nothing can save, store or hand them out.

use crate::browser;
use crate::locale::Locale;
use crate::parts::files;
use crate::parts::inputs::{is_checked, question};
use export::{BankFormat, Doubt, Payees, Payer};
use import::ListedAccount;
use messages::{Amount, Message, text};
use simulation::{PaymentList, PaymentRow};
use std::collections::BTreeSet;
use std::rc::Rc;
use yew::prelude::*;

/// A list that has nobody right is mended in the spreadsheet, and not one by one.
const MOST_SHOWN: usize = 100;

#[derive(PartialEq, Properties)]
pub(super) struct BankProps {
    pub list: Rc<PaymentList>,
    pub format: BankFormat,
    pub project_name: String,
    pub locale: Locale,
    /// The results are from before a change that cannot be worked out.
    pub is_stale: bool,
}

/// Number and name, which last through changes to the register.
type Person = (String, String);

fn person(row: &PaymentRow) -> Person {
    (row.number.clone(), row.name.clone())
}

fn doubt(props: &BankProps, doubt: &Doubt, left_out: &UseStateHandle<BTreeSet<Person>>) -> Html {
    let row = &props.list.rows[doubt.row];
    let (left_out, who, name) = (left_out.clone(), person(row), row.label());
    let onchange = move |event| {
        let mut all = (*left_out).clone();
        _ = if is_checked(event) { all.insert(who.clone()) } else { all.remove(&who) };
        left_out.set(all);
    };
    let amount = props.locale.money(Amount::of(doubt.amount));
    html! {
        <div key={doubt.row} class={classes!("notice", (!doubt.is_left_out).then_some("error"))}>
            <p>
                <strong>{ text!("bank-screen-is-owed", name, amount) }</strong>
                { " " }
                { props.locale.say(&doubt.why) }
            </p>
            <label class="switch">
                <input type="checkbox" checked={doubt.is_left_out} {onchange} />
                { text!("bank-screen-leave-out", name) }
            </label>
        </div>
    }
}

fn summary(props: &BankProps, payees: &Payees) -> Html {
    let money = |amount: rust_decimal::Decimal| props.locale.money(Amount::of(amount));
    html! {
        <>
            <p class="sentence" data-figure="bank-total">
                { text!("bank-screen-will-pay", count = payees.count(), total = money(payees.total())) }
            </p>
            if !payees.unregistered.is_zero() {
                <p class="help">{ text!("bank-screen-unregistered", amount = money(payees.unregistered)) }</p>
            }
            if !payees.owing.is_empty() {
                <p class="help">{ text!("bank-screen-owing", count = payees.owing.len()) }</p>
            }
        </>
    }
}

#[component]
pub(super) fn BankFile(props: &BankProps) -> Html {
    let format = props.format;
    let accounts = use_state(|| None::<Result<Rc<[ListedAccount]>, Message>>);
    let left_out = use_state(BTreeSet::<Person>::new);
    let name = use_state(|| props.project_name.clone());
    let (account, originator) = (use_state(String::new), use_state(String::new));
    let pay_on = use_state(|| export::usual_pay_day(browser::today()).to_string());
    let refusal = use_state(|| None::<Message>);

    let take = {
        let (accounts, refusal) = (accounts.setter(), refusal.setter());
        move |_, bytes: Rc<[u8]>| {
            accounts.set(Some(import::read_accounts(&bytes).map(Into::into)));
            refusal.set(None);
        }
    };
    let payees = accounts.as_ref().map(|read| {
        let is_left_out = |row: &PaymentRow| left_out.contains(&person(row));
        Payees::new(&props.list, (format.currency(), format), &read.clone()?, is_left_out)
            .map(Rc::new)
    });
    let download = |payees: &Rc<Payees>| {
        let (payees, refusal) = (payees.clone(), refusal.setter());
        let payer = Payer {
            name: (*name).clone(),
            account: (*account).clone(),
            originator: (*originator).clone(),
            pay_on: pay_on.parse().unwrap_or_default(),
            made_at: browser::now(),
        };
        let year = props.list.last_day.year().to_string();
        let file_name = text!("payout-screen-payments-year", project = props.project_name, year);
        move |_| {
            let file = payees.bank_file(&payer);
            if let Ok(file) = &file {
                browser::download(&file_name, format.file_ending(), file.as_bytes());
            }
            refusal.set(file.err());
        }
    };
    let (columns, account_label, originator_label) = match format {
        BankFormat::Sepa => {
            (text!("bank-screen-sepa-columns"), text!("bank-screen-our-iban"), None)
        }
        BankFormat::Bacs => (
            text!("bank-screen-bacs-columns"),
            text!("bank-screen-our-sort-code"),
            Some(text!("bank-screen-service-user")),
        ),
        BankFormat::Nacha => (
            text!("bank-screen-nacha-columns"),
            text!("bank-screen-our-routing"),
            Some(text!("bank-screen-company-id")),
        ),
    };
    html! {
        <div class="bank-file">
            <p class="help">{ columns }{ " " }{ text!("bank-screen-never-kept") }</p>
            <div class="actions">{ files::button_for(text!("bank-screen-choose-list"), Rc::new(take)) }</div>
            if let Some(Err(why)) = &payees { <p class="notice error" role="alert">{ props.locale.say(why) }</p> }
            if let Some(Ok(payees)) = &payees {
                { summary(props, payees) }
                <div>{ for payees.doubts.iter().take(MOST_SHOWN).map(|one| doubt(props, one, &left_out)) }</div>
                if payees.doubts.len() > MOST_SHOWN {
                    <p class="help">{ text!("bank-screen-more-doubts", count = payees.doubts.len() - MOST_SHOWN) }</p>
                }
                <div class="grid">
                    { question("bank-payer", text!("bank-screen-our-name"), "text", &name) }
                    { question("bank-account", account_label, "text", &account) }
                    { originator_label.map(|label| question("bank-originator", label, "text", &originator)) }
                    { question("bank-day", text!("bank-screen-pay-on"), "date", &pay_on) }
                </div>
                <div role="alert">
                    if let Some(why) = &*refusal { <p class="notice error">{ props.locale.say(why) }</p> }
                </div>
                <div class="actions">
                    <button type="button" class="primary" disabled={props.is_stale} onclick={download(payees)}>
                        { text!("bank-screen-download", format = format.name()) }
                    </button>
                </div>
            }
        </div>
    }
}
