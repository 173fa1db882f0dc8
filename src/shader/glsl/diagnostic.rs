//! Errors and warnings, as the info log shows them.

use std::fmt;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Location {
    /// The source string's number, which only `#line` changes.
    pub string: u32,
    pub line: u32,
}

impl Location {
    pub const START: Self = Self { string: 0, line: 1 };

    pub fn error<T>(self, cause: impl fmt::Display) -> Result<T> {
        Err(Error(self.entry("error", cause)))
    }

    pub fn warning(self, cause: impl fmt::Display) -> String {
        self.entry("warning", cause)
    }

    fn entry(self, severity: &str, cause: impl fmt::Display) -> String {
        format!("{}:{}: {severity}: {cause}\n", self.string, self.line)
    }
}

/// A finished line of the log.
#[derive(Debug)]
pub struct Error(pub String);

pub type Result<T> = std::result::Result<T, Error>;

/// An error of the program as a whole.
pub fn link_error<T>(cause: impl fmt::Display) -> Result<T> {
    Err(Error(format!("error: {cause}\n")))
}

/// The compiler's allocations cannot fail without ending the process, so it asks before it needs many.
pub fn check_room(bytes: usize) -> Result<()> {
    crate::host::keep_room_to_draw(bytes)
        .or_else(|_| link_error("there is not enough memory to build the shader"))
}
