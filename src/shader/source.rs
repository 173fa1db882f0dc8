//! The bytes of a shader or an ARB program, before either language reads them.

use super::limits;

/// Some editors begin a UTF-8 file with it.
pub const BYTE_ORDER_MARK: &[u8] = b"\xef\xbb\xbf";

/// Why `source` cannot be read at all, if it cannot.
pub fn fault(source: &[u8]) -> Option<String> {
    let encoding = match source {
        _ if source.len() > limits::SOURCE_BYTES => {
            return Some(format!("the source is longer than {} bytes", limits::SOURCE_BYTES));
        }
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "UTF-32",
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [1..=255, 0, 1..=255, 0, ..] | [0, 1..=255, 0, 1..=255, ..] => {
            "UTF-16"
        }
        _ => return None,
    };
    Some(format!("the source looks like {encoding}; save it as UTF-8 or ASCII"))
}

/// The length of the line end that begins `bytes`, or zero.
pub fn newline_length(bytes: &[u8]) -> usize {
    match bytes {
        [b'\r', b'\n', ..] | [b'\n', b'\r', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}

/// The number of the line on which `text` ends.
pub fn last_line(mut text: &[u8]) -> usize {
    let mut line = 1;
    while !text.is_empty() {
        let length = newline_length(text);
        line += usize::from(length > 0);
        text = &text[length.max(1)..];
    }
    line
}

/// `source` as C would read it, if that differs: a NUL ends it, and a backslash joins lines anywhere, in
/// comments and operators too. The lines after a joined one keep their numbers.
pub fn read_as_c(source: &[u8]) -> Option<Vec<u8>> {
    let (mut rest, mut text, mut joined) = (source, Vec::new(), 0);
    while let [byte @ 1..=255, after @ ..] = rest {
        let (ends_here, ends_after) = (newline_length(rest), newline_length(after));
        if *byte == b'\\' && ends_after > 0 {
            (rest, joined) = (&after[ends_after..], joined + 1);
        } else if ends_here > 0 {
            (0..=std::mem::take(&mut joined)).for_each(|_| text.extend(&rest[..ends_here]));
            rest = &rest[ends_here..];
        } else {
            text.push(*byte);
            rest = after;
        }
    }
    (text != source).then_some(text)
}
