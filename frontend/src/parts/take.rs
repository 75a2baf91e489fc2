//! The menu that takes a chart or table away.

use crate::browser::{self, PictureFormat};
use crate::{late, locale};
use gloo::timers::future::TimeoutFuture;
use messages::{Figure, text};
use std::rc::Rc;
use web_sys::Element;
use yew::prelude::*;

const SAID_FOR_MS: u32 = 3000;

type Rows = Rc<[Vec<Figure>]>;

#[derive(Clone)]
enum Way {
    Picture(PictureFormat),
    Csv(Rows),
    Copy(Rows),
}

const PICTURES: [Way; 2] = [Way::Picture(PictureFormat::Svg), Way::Picture(PictureFormat::Png)];

fn as_figures(rows: Vec<Vec<Figure>>) -> [Way; 2] {
    let rows: Rows = rows.into();
    [Way::Csv(rows.clone()), Way::Copy(rows)]
}

pub(crate) fn picture(name: &str, contents: Html) -> Html {
    around(name, &PICTURES, contents)
}

pub(crate) fn table(name: &str, rows: Vec<Vec<Figure>>, contents: Html) -> Html {
    around(name, &as_figures(rows), contents)
}

pub(crate) fn picture_and_table(name: &str, rows: Vec<Vec<Figure>>, contents: Html) -> Html {
    around(name, &[PICTURES, as_figures(rows)].concat(), contents)
}

fn around(name: &str, ways: &[Way], contents: Html) -> Html {
    let button = |way: &Way| {
        let label = match way {
            Way::Picture(PictureFormat::Svg) => "SVG",
            Way::Picture(PictureFormat::Png) => "PNG",
            Way::Csv(_) => "CSV",
            Way::Copy(_) => text!("take-copy"),
        };
        let described = format!("{label}: {name}");
        let way = way.clone();
        let name = name.to_owned();
        let onclick = move |event: MouseEvent| {
            let taking = take(way.clone(), name.clone(), event.target_unchecked_into());
            wasm_bindgen_futures::spawn_local(async { _ = taking.await });
        };
        html! { <button type="button" class="link" aria-label={described} {onclick}>{ label }</button> }
    };
    html! {
        <div class="taken">
            { contents }
            <details class="take" name="take">
                <summary aria-label={text!("take-export-this", name)}>{ text!("take-export") }</summary>
                <div>{ for ways.iter().map(button) }</div>
            </details>
        </div>
    }
}

async fn take(way: Way, name: String, button: Element) -> Option<()> {
    let Some(late) = late::load().await else {
        return say_beside(&button, text!("take-not-loaded")).await;
    };
    match way {
        Way::Picture(format) => {
            let menu = button.closest("details").ok()??;
            (late.save_picture)(&menu.previous_element_sibling()?, name, format)
        }
        Way::Csv(rows) => browser::download(
            &name,
            "csv",
            (late.table_csv)(&rows, locale::decimal_mark()).as_bytes(),
        ),
        Way::Copy(rows) => {
            let is_copied =
                browser::copy(&(late.table_for_clipboard)(&rows, locale::decimal_mark())).await;
            say_beside(&button, if is_copied { text!("take-done") } else { text!("take-refused") })
                .await?;
        }
    }
    Some(())
}

async fn say_beside(button: &Element, words: &str) -> Option<()> {
    button.set_attribute("data-said", &format!(" – {words}")).ok()?;
    TimeoutFuture::new(SAID_FOR_MS).await;
    button.remove_attribute("data-said").ok()
}
