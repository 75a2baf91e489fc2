//! Any chart on the page as a picture that stands alone, with its title and labels.

use super::files::{download, download_blob};
use gloo::utils::{body, document, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::{JsFuture, spawn_local};
use web_sys::{
    CssStyleDeclaration, DomRect, Element, HtmlImageElement, Node, NodeList, OffscreenCanvas,
    OffscreenCanvasRenderingContext2d, XmlSerializer,
};

const SVG: &str = "http://www.w3.org/2000/svg";
const MARGIN_PX: f64 = 16.0;
/// A PNG's pixels for each of the page's.
const SHARPNESS: u32 = 3;
/// What the style sheet decides about a mark.
const PAINT: [&str; 10] = [
    "fill",
    "fill-opacity",
    "stroke",
    "stroke-width",
    "stroke-dasharray",
    "stroke-linecap",
    "opacity",
    "font-size",
    "font-weight",
    "text-anchor",
];

type Drawn<T> = Result<T, JsValue>;

#[derive(Clone, Copy)]
pub(crate) enum PictureFormat {
    Svg,
    Png,
}

pub(crate) fn save_picture(chart: &Element, name: String, format: PictureFormat) {
    // A table is wider than the frame that scrolls it.
    let table = chart.query_selector(":scope > table").ok().flatten();
    let Ok(svg) = as_svg(table.as_ref().unwrap_or(chart)) else { return };
    match format {
        PictureFormat::Svg => download(&name, "svg", svg.as_bytes()),
        PictureFormat::Png => spawn_local(async move {
            if let Ok(png) = as_png(&svg).await {
                download_blob(&name, "png", png.into());
            }
        }),
    }
}

fn style_of(element: &Element) -> Drawn<CssStyleDeclaration> {
    window().get_computed_style(element)?.ok_or(JsValue::NULL)
}

fn each(nodes: NodeList) -> impl Iterator<Item = Node> {
    (0..nodes.length()).filter_map(move |at| nodes.get(at))
}

fn place(element: &Element, frame: &DomRect) -> Drawn<()> {
    let sides =
        [("x", frame.x()), ("y", frame.y()), ("width", frame.width()), ("height", frame.height())];
    sides.into_iter().try_for_each(|(side, px)| element.set_attribute(side, &px.to_string()))
}

/// A new element, with each attribute set to a property of `style`.
fn shape(name: &str, style: &CssStyleDeclaration, taken: &[(&str, &str)]) -> Drawn<Element> {
    let element = document().create_element_ns(Some(SVG), name)?;
    for (attribute, property) in taken {
        element.set_attribute(attribute, &style.get_property_value(property)?)?;
    }
    Ok(element)
}

fn as_svg(chart: &Element) -> Drawn<String> {
    let inner = chart.get_bounding_client_rect();
    let [x, y] = [inner.x(), inner.y()].map(|edge| edge - MARGIN_PX);
    let [width, height] = [inner.width(), inner.height()].map(|side| side.ceil() + 2.0 * MARGIN_PX);
    let page = style_of(&body())?;
    let picture = shape("svg", &page, &[("font-family", "font-family")])?;
    picture.set_attribute("width", &width.to_string())?;
    picture.set_attribute("height", &height.to_string())?;
    picture.set_attribute("viewBox", &format!("{x} {y} {width} {height}"))?;
    let background = shape("rect", &page, &[("fill", "--card")])?;
    place(&background, &DomRect::new_with_x_and_y_and_width_and_height(x, y, width, height)?)?;
    picture.append_child(&background)?;
    draw(chart, &picture)?;
    XmlSerializer::new()?.serialize_to_string(&picture)
}

fn draw(element: &Element, picture: &Element) -> Drawn<()> {
    if element.matches(".take, .unseen, details")? {
        return Ok(());
    }
    let mark = if element.matches("svg")? {
        painted(element)?
    } else if element.class_list().contains("swatch") {
        shape("rect", &style_of(element)?, &[("fill", "background-color"), ("opacity", "opacity")])?
    } else {
        return each(element.child_nodes()).try_for_each(|node| match node.dyn_ref::<Element>() {
            Some(child) => draw(child, picture),
            None => draw_text(&node, &style_of(element)?, picture),
        });
    };
    place(&mark, &element.get_bounding_client_rect())?;
    picture.append_child(&mark).map(drop)
}

/// A copy that needs no style sheet.
fn painted(drawing: &Element) -> Drawn<Element> {
    let copy: Element = drawing.clone_node_with_deep(true)?.unchecked_into();
    for (mark, original) in
        each(copy.query_selector_all("*")?).zip(each(drawing.query_selector_all("*")?))
    {
        let mark: Element = mark.unchecked_into();
        let style = style_of(original.unchecked_ref())?;
        mark.remove_attribute("class")?;
        for property in PAINT {
            mark.set_attribute(property, &style.get_property_value(property)?)?;
        }
    }
    copy.set_attribute("overflow", "visible")?;
    Ok(copy)
}

/// One element for each line that the browser broke the text into.
fn draw_text(text: &Node, style: &CssStyleDeclaration, picture: &Element) -> Drawn<()> {
    let range = document().create_range()?;
    let mut line: Option<(f64, Element)> = None;
    // Ranges count in UTF-16.
    let mut start = 0;
    for word in text.text_content().unwrap_or_default().split(char::is_whitespace) {
        let end = start + word.encode_utf16().count() as u32;
        range.set_start(text, start)?;
        range.set_end(text, end)?;
        start = end + 1;
        let frame = range.get_bounding_client_rect();
        match &line {
            _ if frame.width() == 0.0 => {}
            Some((top, element)) if (top - frame.top()).abs() < 2.0 => {
                element.append_with_str_2(" ", word)?
            }
            _ => {
                let element = shape(
                    "text",
                    style,
                    &[
                        ("fill", "color"),
                        ("font-size", "font-size"),
                        ("font-weight", "font-weight"),
                    ],
                )?;
                element.set_attribute("x", &frame.x().to_string())?;
                element.set_attribute("y", &(frame.y() + frame.height() * 0.8).to_string())?;
                element.append_with_str_1(word)?;
                picture.append_child(&element)?;
                line = Some((frame.top(), element));
            }
        }
    }
    Ok(())
}

async fn as_png(svg: &str) -> Drawn<web_sys::Blob> {
    let image = HtmlImageElement::new()?;
    image.set_src(&format!("data:image/svg+xml,{}", js_sys::encode_uri_component(svg)));
    JsFuture::from(image.decode()).await?;
    let [width, height] = [image.width(), image.height()].map(|side| side * SHARPNESS);
    let canvas = OffscreenCanvas::new(width, height)?;
    let context: OffscreenCanvasRenderingContext2d =
        canvas.get_context("2d")?.ok_or(JsValue::NULL)?.unchecked_into();
    context.draw_image_with_html_image_element_and_dw_and_dh(
        &image,
        0.0,
        0.0,
        width.into(),
        height.into(),
    )?;
    Ok(JsFuture::from(canvas.convert_to_blob()?).await?.unchecked_into())
}
