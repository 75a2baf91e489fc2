//! A user's picture, drawn again at a modest size. Only its pixels are kept, so a photograph loses its GPS position.

use gloo::file::Blob;
use gloo::file::futures::read_as_data_url;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{
    HtmlImageElement, ImageEncodeOptions, OffscreenCanvas, OffscreenCanvasRenderingContext2d,
};

const JPEG_QUALITY: f64 = 0.75;

#[derive(Clone, Copy)]
pub(crate) struct Raster {
    pub media_type: &'static str,
    pub longest_side_px: f64,
}

/// A `data:` address, or None if the bytes are no picture.
pub(crate) async fn redrawn(bytes: &[u8], raster: Raster) -> Option<String> {
    // A browser tells one raster format from another by its bytes, and never takes them for SVG.
    let original =
        read_as_data_url(&Blob::new_with_options(bytes, Some("image/png"))).await.ok()?;
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&original);
    JsFuture::from(image.decode()).await.ok()?;
    let sides = [image.natural_width(), image.natural_height()].map(f64::from);
    let scale = (raster.longest_side_px / sides[0].max(sides[1])).min(1.0);
    let [width, height] = sides.map(|side| (side * scale).round().max(1.0));
    let canvas = OffscreenCanvas::new(width as u32, height as u32).ok()?;
    let context: OffscreenCanvasRenderingContext2d =
        canvas.get_context("2d").ok()??.unchecked_into();
    // As on paper. A JPEG would turn clear parts black.
    context.set_fill_style_str("white");
    context.fill_rect(0.0, 0.0, width, height);
    context
        .draw_image_with_html_image_element_and_dw_and_dh(&image, 0.0, 0.0, width, height)
        .ok()?;
    let options = ImageEncodeOptions::new();
    options.set_type(raster.media_type);
    options.set_quality(JPEG_QUALITY);
    let encoded = JsFuture::from(canvas.convert_to_blob_with_options(&options).ok()?).await.ok()?;
    read_as_data_url(&encoded.unchecked_into::<web_sys::Blob>().into()).await.ok()
}
