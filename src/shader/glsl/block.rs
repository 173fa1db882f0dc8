//! Interface blocks (GLSL 1.50 §4.3.7). A uniform block always has the layout std140 (OpenGL 3.3 §2.11.4).

use super::tree::{Passing, Storage};
use super::types::{Basic, Scalar, Type};

/// The name of the built-in block.
pub const PER_VERTEX: &str = "gl_PerVertex";
/// The unit that arrays, matrices and structures are aligned to.
pub const ROW_BYTES: usize = 16;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Packing {
    #[default]
    Shared,
    Packed,
    Std140,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Member {
    pub name: String,
    pub ty: Type,
    pub passing: Passing,
    pub is_row_major: bool,
}

#[derive(Debug)]
pub struct Block {
    pub name: String,
    pub storage: Storage,
    pub instance: Option<String>,
    /// Of an array of blocks. It may be `UNSIZED`.
    pub length: Option<usize>,
    pub packing: Packing,
    pub members: Vec<Member>,
}

/// A value in a uniform block.
#[derive(Clone, Copy)]
pub struct Laid<'a> {
    pub ty: &'a Type,
    pub is_row_major: bool,
    /// In bytes.
    pub offset: usize,
}

/// Places values one after the other from `start` on.
fn in_turn<'a>(
    start: usize,
    values: impl Iterator<Item = (&'a Type, bool)>,
) -> impl Iterator<Item = Laid<'a>> {
    values.scan(start, |end, (ty, is_row_major)| {
        let alignment = match ty {
            Type::Basic(Basic { columns: 1, rows, .. }) => 4 * rows.next_power_of_two(),
            _ => ROW_BYTES,
        };
        let laid = Laid { ty, is_row_major, offset: end.next_multiple_of(alignment) };
        *end = laid.offset + laid.bytes();
        Some(laid)
    })
}

fn bytes_from(start: usize, last: Option<Laid>) -> usize {
    last.map_or(0, |last| last.offset + last.bytes() - start).next_multiple_of(ROW_BYTES)
}

impl Block {
    pub fn laid_members(&self) -> impl Iterator<Item = Laid<'_>> {
        in_turn(0, self.members.iter().map(|member| (&member.ty, member.is_row_major)))
    }

    pub fn bytes(&self) -> usize {
        bytes_from(0, self.laid_members().last())
    }

    /// Whether the members are the same, but for the sizes of arrays that are left open.
    pub fn has_members_of(&self, other: &Self) -> bool {
        let is_open =
            |a: &Type, b: &Type| a.is_unsized() && b.is_array() && a.without_array() == b.without_array();
        let agree = |(a, b): (&Member, &Member)| {
            let is_same_matrix = a.is_row_major == b.is_row_major
                || a.ty.without_array().basic().is_some_and(|basic| !basic.is_matrix());
            a.name == b.name
                && is_same_matrix
                && (a.ty == b.ty || is_open(&a.ty, &b.ty) || is_open(&b.ty, &a.ty))
        };
        self.members.len() == other.members.len() && self.members.iter().zip(&other.members).all(agree)
    }
}

impl<'a> Laid<'a> {
    /// None unless it is a structure.
    pub fn fields(self) -> impl Iterator<Item = Self> {
        let fields = if let Type::Struct(structure) = self.ty { &structure.fields[..] } else { &[] };
        in_turn(self.offset, fields.iter().map(move |field| (&field.ty, self.is_row_major)))
    }

    /// Zero unless it is an array.
    pub fn array_stride(self) -> usize {
        let Type::Array(ty, _) = self.ty else { return 0 };
        Self { ty, ..self }.bytes().next_multiple_of(ROW_BYTES)
    }

    /// Itself unless it is an array.
    pub fn element(self, index: usize) -> Self {
        Self { ty: self.ty.without_array(), offset: self.offset + index * self.array_stride(), ..self }
    }

    fn bytes(self) -> usize {
        match self.ty {
            Type::Basic(Basic { columns: 1, rows, .. }) => 4 * rows,
            Type::Basic(matrix) => ROW_BYTES * if self.is_row_major { matrix.rows } else { matrix.columns },
            Type::Array(_, length) => length * self.array_stride(),
            _ => bytes_from(self.offset, self.fields().last()),
        }
    }

    /// The offset and the kind of one of its scalars.
    pub fn scalar(self, index: usize) -> (usize, Scalar) {
        match self.ty {
            Type::Array(element, _) => self.element(index / element.size()).scalar(index % element.size()),
            Type::Struct(structure) => {
                let number = structure.fields.partition_point(|field| field.offset <= index) - 1;
                self.fields().nth(number).expect("a field").scalar(index - structure.fields[number].offset)
            }
            Type::Basic(basic) => {
                let [column, row] = [index / basic.rows, index % basic.rows];
                let [major, minor] =
                    if self.is_row_major && basic.is_matrix() { [row, column] } else { [column, row] };
                (self.offset + ROW_BYTES * major + 4 * minor, basic.scalar)
            }
            _ => unreachable!("a block cannot hold {}", self.ty),
        }
    }
}
