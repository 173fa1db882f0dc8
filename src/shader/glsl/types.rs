//! GLSL's types (1.20 §4.1). A value of any type is a flat list of scalars; matrices go column by column.

use std::fmt;
use std::sync::Arc;

use super::language::{Feature, Language};
use crate::texture::Target;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    Float,
    Int,
    Bool,
    Uint,
}

impl Scalar {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }
}

/// A scalar, vector or matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Basic {
    pub scalar: Scalar,
    pub columns: usize,
    pub rows: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler {
    pub target: Target,
    pub shadow: bool,
    /// Of what it gives.
    pub scalar: Scalar,
}

/// Only GLSL ES has them, and they only have to agree: everything is computed in 32 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Low,
    Medium,
    High,
}

#[derive(Debug, Eq)]
pub struct Field {
    pub name: String,
    pub ty: Type,
    pub precision: Option<Precision>,
    pub offset: usize,
}

impl Field {
    /// Its offset is zero until it is put in a structure.
    pub fn new(name: &str, ty: Type) -> Self {
        Self { name: name.into(), ty, precision: None, offset: 0 }
    }
}

/// A precision is no part of a type.
impl PartialEq for Field {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && self.ty == other.ty
    }
}

#[derive(Debug, PartialEq, Eq)]
pub struct Struct {
    pub name: String,
    pub fields: Vec<Field>,
    pub size: usize,
    pub depth: usize,
    has_sampler: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Type {
    Void,
    Basic(Basic),
    Sampler(Sampler),
    Struct(Arc<Struct>),
    /// The length is [`UNSIZED`] until a declaration or the linker gives one.
    Array(Arc<Type>, usize),
}

pub const UNSIZED: usize = 0;

/// None comes after one that it starts with.
const SAMPLER_SUFFIXES: [(&str, Target); 10] = [
    ("1DArray", Target::D1Array),
    ("1D", Target::D1),
    ("2DArray", Target::D2Array),
    ("2DMSArray", Target::MultisampleArray),
    ("2DMS", Target::Multisample),
    ("2DRect", Target::Rectangle),
    ("2D", Target::D2),
    ("3D", Target::D3),
    ("Cube", Target::Cube),
    ("Buffer", Target::Buffer),
];

/// By `Scalar`: its name, and the prefix of its vectors and samplers.
const SCALARS: [(Scalar, &str, &str); 4] = [
    (Scalar::Float, "float", ""),
    (Scalar::Int, "int", "i"),
    (Scalar::Bool, "bool", "b"),
    (Scalar::Uint, "uint", "u"),
];

/// Reads the target that begins `text`, and gives what follows it.
pub fn split_target(text: &str) -> Option<(Target, &str)> {
    SAMPLER_SUFFIXES.iter().find_map(|&(suffix, target)| Some((target, text.strip_prefix(suffix)?)))
}

impl Sampler {
    /// The type of this name in some dialect.
    pub fn named(word: &str) -> Option<Self> {
        let (prefix, rest) = word.split_once("sampler")?;
        let &(scalar, ..) =
            SCALARS.iter().find(|(scalar, _, own)| *own == prefix && *scalar != Scalar::Bool)?;
        let (target, rest) = split_target(rest)?;
        let shadow = rest == "Shadow" && scalar == Scalar::Float && target.filters() && target != Target::D3;
        (shadow || rest.is_empty()).then_some(Self { target, shadow, scalar })
    }

    /// What a dialect needs to have it.
    pub fn features(self) -> impl Iterator<Item = Feature> {
        let Self { target, shadow, scalar } = self;
        let rows = [
            (target.axes() == 1, Feature::LineSamplers),
            (target == Target::D3, Feature::VolumeSamplers),
            (shadow, Feature::ShadowSamplers),
            (target == Target::Rectangle, Feature::RectangleSamplers),
            (target.is_array(), Feature::ArraySamplers),
            (scalar.is_integer() || shadow && target == Target::Cube, Feature::IntegerAndCubeShadowSamplers),
            (
                target == Target::Buffer || scalar.is_integer() && target == Target::Rectangle,
                Feature::BufferSamplers,
            ),
            (target.is_multisampled(), Feature::MultisampleSamplers),
        ];
        rows.into_iter().filter_map(|(applies, feature)| applies.then_some(feature))
    }
}

impl Basic {
    pub fn size(self) -> usize {
        self.columns * self.rows
    }

    pub fn is_matrix(self) -> bool {
        self.columns > 1
    }
}

impl Type {
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const UINT: Self = Self::vector(Scalar::Uint, 1);
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);

    pub const fn vector(scalar: Scalar, rows: usize) -> Self {
        Self::Basic(Basic { scalar, columns: 1, rows })
    }

    pub const fn vec(rows: usize) -> Self {
        Self::vector(Scalar::Float, rows)
    }

    pub const fn matrix(columns: usize, rows: usize) -> Self {
        Self::Basic(Basic { scalar: Scalar::Float, columns, rows })
    }

    pub fn array(self, length: usize) -> Self {
        Self::Array(Arc::new(self), length)
    }

    pub fn structure(name: &str, fields: impl IntoIterator<Item = Field>) -> Self {
        let mut new = Struct { name: name.into(), fields: Vec::new(), size: 0, depth: 1, has_sampler: false };
        for field in fields {
            let offset = new.size;
            new.size = offset.saturating_add(field.ty.size());
            new.has_sampler |= field.ty.has_sampler();
            if let Self::Struct(inner) = field.ty.without_array() {
                new.depth = new.depth.max(inner.depth + 1);
            }
            new.fields.push(Field { offset, ..field });
        }
        Self::Struct(Arc::new(new))
    }

    /// The type that a keyword names in this dialect.
    pub fn from_keyword(word: &str, language: Language) -> Option<Self> {
        let digit = |byte: &u8| (b'2'..=b'4').contains(byte).then(|| usize::from(byte - b'0'));
        if let Some(sampler) = Sampler::named(word) {
            return sampler.features().all(|feature| language.has(feature)).then_some(Self::Sampler(sampler));
        }
        match word.as_bytes() {
            b"void" => Some(Self::Void),
            [b'm', b'a', b't', size] => Some(Self::matrix(digit(size)?, digit(size)?)),
            [b'm', b'a', b't', columns, b'x', rows] if language.has(Feature::NonSquareMatrices) => {
                Some(Self::matrix(digit(columns)?, digit(rows)?))
            }
            b"uint" if !language.has(Feature::Unsigned) => None,
            [b'u', ..] if !language.has(Feature::UnsignedValues) => None,
            _ => SCALARS.iter().find_map(|&(scalar, name, prefix)| {
                match word.strip_prefix(prefix).map(str::as_bytes) {
                    Some([b'v', b'e', b'c', size]) => Some(Self::vector(scalar, digit(size)?)),
                    _ => (word == name).then_some(Self::vector(scalar, 1)),
                }
            }),
        }
    }

    /// The number of scalars. A sampler is one.
    pub fn size(&self) -> usize {
        match self {
            Self::Void => 0,
            Self::Basic(basic) => basic.size(),
            Self::Sampler(_) => 1,
            Self::Struct(structure) => structure.size,
            Self::Array(element, length) => element.size().saturating_mul(*length),
        }
    }

    pub fn basic(&self) -> Option<Basic> {
        match self {
            Self::Basic(basic) => Some(*basic),
            _ => None,
        }
    }

    pub fn without_array(&self) -> &Self {
        match self {
            Self::Array(element, _) => element.without_array(),
            other => other,
        }
    }

    pub fn is_array(&self) -> bool {
        matches!(self, Self::Array(..))
    }

    pub fn is_unsized(&self) -> bool {
        matches!(self, Self::Array(_, UNSIZED))
    }

    pub fn has_sampler(&self) -> bool {
        match self.without_array() {
            Self::Struct(structure) => structure.has_sampler,
            other => matches!(other, Self::Sampler(_)),
        }
    }

    /// Those of a structure, or of an array's structures. Other types have none.
    pub fn fields(&self) -> &[Field] {
        match self.without_array() {
            Self::Struct(structure) => &structure.fields,
            _ => &[],
        }
    }

    /// Whether it is an array, or holds one at any depth.
    pub fn has_array(&self) -> bool {
        self.is_array() || self.fields().iter().any(|field| field.ty.has_array())
    }

    /// Whether the fields that the two have in the same places agree in precision, at any depth.
    pub fn has_precisions_of(&self, other: &Self) -> bool {
        let mut pairs = self.fields().iter().zip(other.fields());
        pairs.all(|(own, other)| own.precision == other.precision && own.ty.has_precisions_of(&other.ty))
    }

    /// Whether the two are the same, but for the name of the outermost structure.
    pub fn has_shape_of(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Struct(own), Self::Struct(other)) => own.fields == other.fields,
            (Self::Array(own, length), Self::Array(other, other_length)) => {
                length == other_length && own.has_shape_of(other)
            }
            _ => self == other,
        }
    }

    /// The type of `value[i]`, and how many there are.
    pub fn element(&self) -> Option<(Self, usize)> {
        match self {
            Self::Array(element, length) => Some(((**element).clone(), *length)),
            Self::Basic(basic) if basic.is_matrix() => Some((Self::vec(basic.rows), basic.columns)),
            Self::Basic(basic) if basic.rows > 1 => Some((Self::vector(basic.scalar, 1), basic.rows)),
            _ => None,
        }
    }

    /// What an implicit conversion to `scalar` makes of this type, if there is one (§4.1.10).
    pub fn promoted(&self, scalar: Scalar, language: Language) -> Option<Self> {
        let basic = self.basic()?;
        let feature = match (basic.scalar, scalar) {
            (Scalar::Int | Scalar::Uint, Scalar::Float) => Feature::ImplicitConversions,
            (Scalar::Int, Scalar::Uint) => Feature::SignedAsUnsigned,
            _ => return None,
        };
        language.has(feature).then_some(Self::Basic(Basic { scalar, ..basic }))
    }

    pub fn converts_to(&self, other: &Self, language: Language) -> bool {
        self == other
            || other.basic().and_then(|basic| self.promoted(basic.scalar, language)).as_ref() == Some(other)
    }

    /// Whether any part of it is a scalar that passes `test`.
    pub fn contains(&self, test: fn(Scalar) -> bool) -> bool {
        match self.without_array() {
            Self::Struct(structure) => structure.fields.iter().any(|field| field.ty.contains(test)),
            other => other.basic().is_some_and(|basic| test(basic.scalar)),
        }
    }

    /// Appends the kind of each scalar.
    pub fn scalars(&self, list: &mut Vec<Scalar>) {
        match self {
            Self::Void | Self::Sampler(_) => list.extend(std::iter::repeat_n(Scalar::Int, self.size())),
            Self::Basic(basic) => list.extend(std::iter::repeat_n(basic.scalar, basic.size())),
            Self::Struct(structure) => structure.fields.iter().for_each(|field| field.ty.scalars(list)),
            Self::Array(element, length) => (0..*length).for_each(|_| element.scalars(list)),
        }
    }
}

impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Void => write!(out, "void"),
            Self::Basic(Basic { scalar, columns: 1, rows: 1 }) => {
                write!(out, "{}", SCALARS[*scalar as usize].1)
            }
            Self::Basic(Basic { scalar, columns: 1, rows }) => {
                write!(out, "{}vec{rows}", SCALARS[*scalar as usize].2)
            }
            Self::Basic(Basic { columns, rows, .. }) if columns == rows => write!(out, "mat{rows}"),
            Self::Basic(Basic { columns, rows, .. }) => write!(out, "mat{columns}x{rows}"),
            Self::Sampler(Sampler { target, shadow, scalar }) => {
                let suffix =
                    SAMPLER_SUFFIXES.iter().find(|entry| entry.1 == *target).map_or("", |entry| entry.0);
                write!(
                    out,
                    "{}sampler{suffix}{}",
                    SCALARS[*scalar as usize].2,
                    if *shadow { "Shadow" } else { "" }
                )
            }
            Self::Struct(structure) => write!(out, "struct {}", structure.name),
            Self::Array(element, UNSIZED) => write!(out, "{element}[]"),
            Self::Array(element, length) => write!(out, "{element}[{length}]"),
        }
    }
}
