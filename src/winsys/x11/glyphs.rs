//! The bitmaps of a server-side font.

use std::ops::Range;

use super::XID;
use super::connection::{Connection, Cookie, field, halves};
use super::screen::{CREATE_GC, CREATE_PIXMAP, FREE_GC, FREE_PIXMAP, GET_IMAGE, Z_PIXMAP};

const QUERY_FONT: u8 = 47;
const POLY_FILL_RECTANGLE: u8 = 70;
const POLY_TEXT_16: u8 = 75;
const GC_FOREGROUND: u32 = 1 << 2;
const GC_FONT: u32 = 1 << 14;

/// What `glBitmap` takes.
#[derive(Default)]
pub struct Glyph {
    pub size: [usize; 2],
    pub origin: [i16; 2],
    pub advance: i16,
    /// Rows of whole bytes from the bottom up, with the leftmost pixel in the highest bit.
    pub bits: Vec<u8>,
}

/// Left and right bearing, advance, ascent and descent.
type Metrics = [i16; 5];

/// Looks a character up in the reply to `QueryFont`.
fn metrics(font: &[u8], character: usize) -> Option<Metrics> {
    let [first, last, _, properties] = field::<[u16; 4]>(font, 40).map(usize::from);
    let row = character >> 8;
    let column = character & 0xff;
    let rows = usize::from(font[49])..=usize::from(font[50]);
    if !rows.contains(&row) || !(first..=last).contains(&column) {
        return None;
    }
    let index = (row - rows.start()) * (last - first + 1) + column - first;
    let all_alike = field::<u32>(font, 56) == 0;
    Some(field(font, if all_alike { 24 } else { 60 + 8 * properties + 12 * index }))
}

/// Empty glyphs stand for the characters that the font lacks. `None` if there is no such font.
pub fn glyphs(connection: &Connection, font: XID, characters: Range<usize>) -> Option<Vec<Glyph>> {
    let info = connection.query([QUERY_FONT, 0], &[font as u32])?;
    let ([left, ..], [_, right, _, ascent, descent]): (Metrics, Metrics) =
        (field(&info, 8), field(&info, 24));
    let span = |from: i16, to: i16| (i32::from(to) - i32::from(from)).max(0) as usize;
    let largest = halves(span(left, right).max(1), span(-descent, ascent).max(1));
    let [pixmap, eraser, pen] = [connection.new_id()?, connection.new_id()?, connection.new_id()?];
    connection.tell([CREATE_PIXMAP, 1], &[pixmap, connection.root, largest], &[]);
    connection.tell([CREATE_GC, 0], &[eraser, pixmap, GC_FOREGROUND, 0], &[]);
    connection.tell([CREATE_GC, 0], &[pen, pixmap, GC_FOREGROUND | GC_FONT, 1, font as u32], &[]);
    let draw = |character: usize| {
        let [left, right, advance, ascent, descent] = metrics(&info, character).unwrap_or_default();
        let size = [span(left, right), span(-descent, ascent)];
        let glyph = Glyph { size, origin: [-left, descent], advance, bits: Vec::new() };
        if size.contains(&0) {
            return (Glyph { size: [0; 2], ..glyph }, None);
        }
        connection.tell([POLY_FILL_RECTANGLE, 0], &[pixmap, eraser, 0, largest], &[]);
        let text = [1, 0, (character >> 8) as u8, character as u8];
        connection.tell([POLY_TEXT_16, 0], &[pixmap, pen, halves(-left as usize, ascent as usize)], &text);
        (glyph, connection.ask([GET_IMAGE, Z_PIXMAP], &[pixmap, 0, halves(size[0], size[1]), 1]))
    };
    let asked: Vec<_> = characters.map(draw).collect();
    for (opcode, resource) in [(FREE_GC, eraser), (FREE_GC, pen), (FREE_PIXMAP, pixmap)] {
        connection.tell([opcode, 0], &[resource], &[]);
    }
    Some(asked.into_iter().map(|(glyph, image)| with_bits(connection, glyph, image)).collect())
}

fn with_bits(connection: &Connection, mut glyph: Glyph, image: Option<Cookie>) -> Glyph {
    let (Some(mut reply), Some([_, row_bits])) =
        (connection.reply(image), connection.greeting.image_format(1))
    else {
        return Glyph { size: [0; 2], ..glyph };
    };
    let [width, height] = glyph.size;
    let (unit, highest_first) = connection.greeting.bitmap_order();
    if highest_first != connection.greeting.is_big_endian() {
        reply[32..].chunks_mut(unit).for_each(<[u8]>::reverse);
    }
    for row in reply[32..].chunks_exact(width.next_multiple_of(row_bits) / 8).take(height).rev() {
        let bytes = row[..width.div_ceil(8)].iter();
        glyph.bits.extend(bytes.map(|byte| if highest_first { *byte } else { byte.reverse_bits() }));
    }
    glyph
}
