//! The vector instructions. Unless a comment says otherwise, AVX2 and AVX-512 have the same fields for one.

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Opcode {
    /// The prefix's `pp` and `mmmmm` fields.
    pub prefix: u8,
    pub map: u8,
    pub byte: u8,
    /// Its registers have all their lanes, and not just four.
    pub is_wide: bool,
    pub has_w: bool,
    pub immediate: Option<u8>,
    /// What a shift has in place of a register.
    pub extension: u8,
    pub commutes: bool,
    /// The source is in the field that other instructions have their result in.
    pub is_reversed: bool,
    /// The bytes of a memory operand, which AVX-512 counts short offsets in.
    pub memory_bytes: u8,
    /// With AVX-512, the memory operand may be one word for all lanes.
    pub broadcasts: bool,
    /// With AVX-512, the result goes to a mask register.
    pub compares: bool,
}

const fn opcode(prefix: u8, map: u8, byte: u8) -> Opcode {
    Opcode {
        prefix,
        map,
        byte,
        is_wide: true,
        has_w: false,
        immediate: None,
        extension: 0,
        commutes: false,
        is_reversed: false,
        memory_bytes: 64,
        broadcasts: false,
        compares: false,
    }
}

/// An operation on 32-bit lanes.
const fn on_words(prefix: u8, map: u8, byte: u8) -> Opcode {
    Opcode { broadcasts: true, ..opcode(prefix, map, byte) }
}

const fn comparison(prefix: u8, byte: u8) -> Opcode {
    Opcode { compares: true, ..on_words(prefix, 1, byte) }
}

impl Opcode {
    pub const fn with(self, immediate: u8) -> Self {
        Self { immediate: Some(immediate), ..self }
    }

    const fn on_one_quad(self) -> Self {
        Self { is_wide: false, ..self }
    }

    const fn reading(self, memory_bytes: u8) -> Self {
        Self { memory_bytes, ..self }
    }

    const fn commuting(self) -> Self {
        Self { commutes: true, ..self }
    }

    const fn reversed(self) -> Self {
        Self { is_reversed: true, ..self }
    }

    pub const LOAD: Self = opcode(0, 1, 0x10);
    pub const STORE: Self = opcode(0, 1, 0x11);
    pub const LOAD_WORD: Self = opcode(1, 1, 0x6e).on_one_quad().reading(4);
    pub const INSERT_WORD: Self = opcode(1, 3, 0x22).on_one_quad().reading(4);
    pub const LOAD_QUAD: Self = Self::LOAD.on_one_quad().reading(16);
    pub const INSERT_QUAD: Self = opcode(1, 3, 0x18).reading(16);
    pub const STORE_QUAD: Self = Self::STORE.on_one_quad().reading(16);
    pub const EXTRACT_QUAD: Self = opcode(1, 3, 0x19).reading(16);
    pub const BROADCAST: Self = opcode(1, 2, 0x18).reading(4);
    pub const BROADCAST_BYTE: Self = opcode(1, 2, 0x78).reading(1);
    pub const BROADCAST_SHORT: Self = opcode(1, 2, 0x79).reading(2);
    pub const BROADCAST_QUAD: Self = opcode(1, 2, 0x1a).reading(16);

    pub const ADD: Self = on_words(0, 1, 0x58).commuting();
    pub const SUB: Self = on_words(0, 1, 0x5c);
    pub const MUL: Self = on_words(0, 1, 0x59).commuting();
    pub const DIV: Self = on_words(0, 1, 0x5e);
    pub const MIN: Self = on_words(0, 1, 0x5d);
    pub const MAX: Self = on_words(0, 1, 0x5f);
    pub const SQRT: Self = on_words(0, 1, 0x51);
    pub const FLOOR: Self = on_words(1, 3, 0x08).with(9);
    pub const LESS: Self = comparison(0, 0xc2).with(0x11);
    pub const LESS_EQUAL: Self = comparison(0, 0xc2).with(0x12);
    pub const EQUAL: Self = comparison(0, 0xc2).with(0).commuting();
    pub const NOT_EQUAL: Self = comparison(0, 0xc2).with(4).commuting();

    pub const INT_TO_FLOAT: Self = on_words(0, 1, 0x5b);
    pub const ROUND_TO_INT: Self = on_words(1, 1, 0x5b);
    pub const TRUNCATE_TO_INT: Self = on_words(2, 1, 0x5b);
    pub const HALVES_TO_FLOATS: Self = opcode(1, 2, 0x13).reading(32);
    pub const FLOATS_TO_HALVES: Self = opcode(1, 3, 0x1d).with(0).reversed();
    pub const WIDEN_SHORTS: Self = opcode(1, 2, 0x33).reading(32);

    pub const INT_ADD: Self = on_words(1, 1, 0xfe).commuting();
    pub const INT_SUB: Self = on_words(1, 1, 0xfa);
    pub const INT_MUL: Self = on_words(1, 2, 0x40).commuting();
    pub const INT_MIN: Self = on_words(1, 2, 0x39).commuting();
    pub const INT_MAX: Self = on_words(1, 2, 0x3d).commuting();
    pub const UNSIGNED_MIN: Self = on_words(1, 2, 0x3b).commuting();
    pub const INT_GREATER: Self = comparison(1, 0x66);
    pub const INT_EQUAL: Self = comparison(1, 0x76).commuting();
    pub const AND: Self = on_words(1, 1, 0xdb).commuting();
    pub const OR: Self = on_words(1, 1, 0xeb).commuting();
    pub const XOR: Self = on_words(1, 1, 0xef).commuting();
    pub const DOT_16: Self = opcode(1, 1, 0xf5).commuting();
    pub const SCALE_16: Self = opcode(1, 2, 0x0b).commuting();
    pub const SHIFT_LEFT: Self = Self { extension: 6, ..opcode(1, 1, 0x72) };
    pub const SHIFT_RIGHT: Self = Self { extension: 2, ..opcode(1, 1, 0x72) };
    pub const SHIFT_RIGHT_SIGNED: Self = Self { extension: 4, ..opcode(1, 1, 0x72) };
    pub const SHIFT_EACH_LEFT: Self = on_words(1, 2, 0x47);
    pub const SHIFT_EACH_RIGHT: Self = on_words(1, 2, 0x45);
    pub const SHIFT_EACH_RIGHT_SIGNED: Self = on_words(1, 2, 0x46);

    pub const SHUFFLE: Self = on_words(0, 1, 0xc6);
    pub const SHUFFLE_ONE: Self = on_words(1, 1, 0x70);
    /// The first operand has, for each lane, which lane of the last it takes.
    pub const PERMUTE: Self = opcode(1, 2, 0x36);
    pub const SHUFFLE_BYTES: Self = opcode(1, 2, 0x00);
    pub const PACK_TO_SHORTS: Self = on_words(1, 1, 0x6b);
    pub const PACK_TO_BYTES: Self = opcode(1, 1, 0x67);

    // Only for AVX2.
    pub const SIGNS: Self = opcode(0, 1, 0x50);
    pub const SELECT: Self = opcode(1, 3, 0x4a);
    pub const BLEND_SHORTS: Self = opcode(1, 3, 0x0e);
    pub const SHUFFLE_PAIRS: Self = Self { has_w: true, ..opcode(1, 3, 0x00) };

    // Only for AVX-512.
    pub const NARROW_TO_SHORTS: Self = opcode(2, 2, 0x33).reversed();
    pub const FROM_MASK: Self = opcode(2, 2, 0x38);
    pub const TO_MASK: Self = opcode(2, 2, 0x39);
    /// Its immediate is the truth table of three operands.
    pub const LOGIC: Self = on_words(1, 3, 0x25);

    /// `order` is 0, 1 or 2 for the forms 132, 213 and 231; `kind` is 0 to add, 1 to subtract and 2 to negate.
    pub const fn fused(order: u8, kind: u8) -> Self {
        on_words(1, 2, 0x98 + 0x10 * order + 2 * kind)
    }
}
