//! Writes an xlsx file.

use crate::{Cell, Content, Look, Sheet};
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Formula, Workbook, XlsxError};
use std::collections::HashMap;

fn format(look: Look, digits: &str) -> Format {
    let format = Format::new().set_num_format(if digits.is_empty() { "General" } else { digits });
    match look {
        Look::Plain => format,
        Look::Title => format.set_bold().set_font_size(14),
        Look::Note => format.set_font_color(0x57635F),
        Look::Heading if digits.is_empty() => format.set_bold().set_background_color(0xE9F2EF),
        Look::Heading => {
            format.set_bold().set_background_color(0xE9F2EF).set_align(FormatAlign::Right)
        }
        Look::Total => format.set_bold().set_border_top(FormatBorder::Thin),
        Look::Input => format.set_font_color(0x0000FF).set_background_color(0xFFF9E0),
        Look::Value => format.set_font_color(0x0000FF).set_background_color(0xEEEEEE),
    }
}

pub(crate) fn xlsx(sheets: Vec<Sheet>) -> Result<Vec<u8>, XlsxError> {
    let mut workbook = Workbook::new();
    let mut formats = HashMap::new();
    for Sheet { name, widths, frozen, rows } in sheets {
        let sheet = workbook.add_worksheet().set_name(name)?.set_landscape();
        sheet.set_freeze_panes(frozen.0, frozen.1)?.set_screen_gridlines(false);
        for column in 0..rows.iter().map(Vec::len).max().unwrap_or_default() {
            let width = widths.get(column).or(widths.last()).copied().unwrap_or(12);
            sheet.set_column_width(column as u16, width)?;
        }
        for (row, cells) in (0..).zip(rows) {
            for (column, Cell(content, look, digits)) in (0..).zip(cells) {
                let format = &*formats
                    .entry((look, digits))
                    .or_insert_with_key(|(look, digits)| format(*look, digits));
                match content {
                    Content::Empty => sheet.write_blank(row, column, format),
                    Content::Text(text) => {
                        sheet.write_string_with_format(row, column, text, format)
                    }
                    Content::Number(number) => {
                        sheet.write_number_with_format(row, column, number, format)
                    }
                    Content::Formula(formula, result) => sheet.write_formula_with_format(
                        row,
                        column,
                        Formula::new(formula).set_result(result),
                        format,
                    ),
                }?;
            }
        }
    }
    workbook.save_to_buffer()
}
