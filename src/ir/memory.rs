//! Reading tables and images. The executor checks no offset: each is clamped here, where its node is made.

use super::{Bank, Builder, Op, Spread, Value};

/// An entry of `Bank::Images` is this many words, and then the 64-bit address of each of `FACES` images.
pub const ENTRY_WORDS: usize = 16;
pub const FACES: usize = 8;
pub const ENTRY_BYTES: usize = 4 * ENTRY_WORDS + 8 * FACES;
/// The word of an entry that holds the greatest offset at which all its images may be read.
pub const LIMIT_WORD: usize = 4;
/// What may be read from an offset on.
pub const MOST_FETCHED_BYTES: usize = 16;
/// What a back end may read from an offset on.
pub const READABLE_BYTES: usize = 2 * MOST_FETCHED_BYTES;

/// Each lane's entry of `Bank::Images`.
#[derive(Clone, Copy)]
pub struct Entry {
    spread: Spread,
    /// In bytes, from the start of the bank.
    offset: Value,
    /// How many entries the bank needs.
    end: u16,
}

impl Builder {
    /// Row `index` of a table of `rows` rows of four words, from word `first` of `Bank::Shader` on.
    pub fn table_row(&self, first: usize, rows: usize, index: Value) -> [Value; 4] {
        if let Some(index) = self.constant(index) {
            return std::array::from_fn(|i| {
                self.word(Bank::Shader, first + 4 * (index as usize).min(rows - 1) + i)
            });
        }
        let row = self.shl(self.unsigned_min(index, self.int(rows as i32 - 1)), 4);
        self.several(Op::Table((first + 4 * rows) as u32), &[self.int_add(row, self.int(4 * first as i32))])
    }

    pub fn entry(&self, number: usize) -> Entry {
        let offset = self.int((number * ENTRY_BYTES) as i32);
        Entry { spread: Spread::Draw(number as u16), offset, end: number as u16 + 1 }
    }

    /// One of `count` entries from `first` on. With `Spread::Quad`, a quad's first lane chooses for all of it.
    pub fn entry_among(&self, first: usize, count: usize, index: Value, spread: Spread) -> Entry {
        let offset = self.shl(self.unsigned_min(index, self.int(count as i32 - 1)), ENTRY_BYTES.ilog2());
        let spread = if spread == Spread::Quad { Spread::Quad } else { Spread::Lane };
        Entry { spread, offset: self.int_add(offset, self.entry(first).offset), end: (first + count) as u16 }
    }

    pub fn entry_word(&self, entry: Entry, word: usize) -> Value {
        assert!(word < ENTRY_WORDS);
        if let Spread::Draw(number) = entry.spread {
            return self.word(Bank::Images, usize::from(number) * ENTRY_BYTES / 4 + word);
        }
        let offset = self.int_add(entry.offset, self.int(word as i32 / 4 * 16));
        self.several::<4>(Op::Describe(entry.spread, entry.end), &[offset])[word % 4]
    }

    /// What [`Self::fetch`] makes of an offset. To ask early for several lets their fetches overlap.
    pub fn within_image(&self, entry: Entry, offset: Value) -> Value {
        self.unsigned_min(offset, self.entry_word(entry, LIMIT_WORD))
    }

    /// [`Self::fetch`] from a flat image whose texels are words, which each row of a block may well read in order.
    pub fn fetch_neighbours(&self, entry: Entry, offset: Value, words: usize) -> [Value; 4] {
        match entry.spread {
            Spread::Draw(number) if words <= 2 => {
                self.several(Op::FetchRows(number, words as u8), &[self.within_image(entry, offset)])
            }
            _ => self.fetch(entry, None, offset, words),
        }
    }

    /// Up to four words from a byte offset in one of an entry's images. The others are zero.
    pub fn fetch(&self, entry: Entry, face: Option<Value>, offset: Value, words: usize) -> [Value; 4] {
        assert!((1..=MOST_FETCHED_BYTES / 4).contains(&words));
        let offset = self.within_image(entry, offset);
        let Some(face) = face else {
            let count = if matches!(entry.spread, Spread::Draw(_)) { 1 } else { 2 };
            return self.several(Op::Fetch(entry.spread, words as u8), &[offset, entry.offset][..count]);
        };
        // The entry must be the one that gave the limit.
        let own =
            if entry.spread == Spread::Quad { self.in_quad(entry.offset, [0; 4]) } else { entry.offset };
        let address = self.int_add(own, self.shl(self.mask(face, FACES as u32 - 1), 3));
        self.several(Op::Fetch(Spread::Lane, words as u8), &[offset, address])
    }
}
