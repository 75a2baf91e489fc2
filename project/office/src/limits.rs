//! How large a workbook may be.

/// In all of a workbook's sheets together.
pub const MOST_CELLS: usize = 5_000_000;

/// A small file can unpack to a very large one.
pub const MOST_UNPACKED_MB: u64 = 200;

/// The files in a zip together, as for any one file.
pub const MOST_ARCHIVED_MB: u64 = 64;

/// A stray cell far to the right should not make its row enormous.
pub const MOST_COLUMNS: u32 = 4000;
