//! How large a workbook may be.

pub const MOST_CELLS: usize = 5_000_000;

pub const MOST_UNPACKED_MB: u64 = 200;
