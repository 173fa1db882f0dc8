//! Each lane's private memory, for what lanes index on their own. It is made of rows of four words.
//!
//! The first row takes the stores of lanes that are masked off. The executor checks no offset: each is clamped
//! here, where its node is made.

use super::{Builder, Op, Value};

pub const ROW_WORDS: usize = 4;
const WORD_BYTES: usize = size_of::<u32>();

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct PrivateMemory {
    /// No access starts after the last of them.
    pub rows: usize,
    /// Its caller reads it, so each vector of a batch has its own.
    pub outlives_run: bool,
}

impl PrivateMemory {
    /// The first word that may be used.
    pub const START: usize = ROW_WORDS;

    /// From one lane's to the next. An odd number of rows spreads the lanes over the cache's sets.
    pub fn lane_bytes(self) -> usize {
        if self.rows == 0 { 0 } else { ((self.rows + 1) | 1) * ROW_WORDS * WORD_BYTES }
    }
}

impl Builder {
    /// The byte offset of `word`, which is to be below `end`. Makes sure that there is the memory for that.
    pub fn private_offset(&self, word: Value, end: usize) -> Value {
        self.need_private(PrivateMemory { rows: end.div_ceil(ROW_WORDS), outlives_run: false });
        self.shl(word, WORD_BYTES.ilog2())
    }

    fn within_private(&self, offset: Value) -> Value {
        let last = (self.private_memory().rows * ROW_WORDS).max(1) - 1;
        self.unsigned_min(offset, self.int((last * WORD_BYTES) as i32))
    }

    /// As in a shader, where an offset is trusted until the shader is copied into a routine.
    pub fn load_unchecked(&self, offset: Value, words: usize) -> [Value; 4] {
        let node = self.push(Op::Load(words as u8), &[offset]);
        std::array::from_fn(|word| {
            if word < words { self.share(Op::Result(word as u8), &[node], false) } else { Value::ZERO }
        })
    }

    /// The same. `words` is one word, or a row.
    pub fn store_unchecked(&self, mask: Value, offset: Value, words: &[Value]) {
        assert!(matches!(words.len(), 1 | ROW_WORDS));
        if mask != Value::FALSE {
            self.push(Op::Store, &[&[self.and(offset, mask)], words].concat());
        }
    }

    pub fn load(&self, offset: Value, words: usize) -> [Value; 4] {
        self.load_unchecked(self.within_private(offset), words)
    }

    pub fn store(&self, offset: Value, words: &[Value]) {
        self.store_unchecked(Value::TRUE, self.within_private(offset), words);
    }

    pub fn clear(&self, first: u32, rows: u32) {
        self.need_private(PrivateMemory { rows: (first + rows) as usize, outlives_run: false });
        self.push(Op::Clear { first, rows }, &[]);
    }
}
