//! How large a workbook may be.

/// In all of a workbook's sheets together.
pub const MOST_CELLS: usize = 5_000_000;

/// A small file can unpack to a very large one.
pub const MOST_UNPACKED_MB: u64 = 200;
