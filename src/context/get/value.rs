//! A state variable's value, and its conversion to the type asked for (OpenGL 2.1 §6.1.2).

use smallvec::SmallVec;

use crate::gl::*;
use crate::host::ClientOut;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Integer,
    Float,
    Normalized,
}

#[derive(Clone, Debug)]
pub struct Value {
    kind: Kind,
    /// Only lists of formats are longer than a matrix.
    numbers: SmallVec<[f64; 16]>,
}

/// A colour, normal or depth: as an integer, -1..=1 spans the type's whole range.
pub struct Normalized<T>(pub T);

pub trait Component: Copy {
    const KIND: Kind;
    fn number(self) -> f64;
}

macro_rules! components {
    ($($type:ty: $kind:ident),*) => {$(
        impl Component for $type {
            const KIND: Kind = Kind::$kind;

            fn number(self) -> f64 {
                self as f64
            }
        }
    )*};
}

components!(u8: Integer, u16: Integer, i32: Integer, u32: Integer, u64: Integer, usize: Integer, f32: Float, f64: Float);

impl Component for bool {
    const KIND: Kind = Kind::Integer;

    fn number(self) -> f64 {
        self.into()
    }
}

impl<E: Enum> Component for E {
    const KIND: Kind = Kind::Integer;

    fn number(self) -> f64 {
        self.to_gl().into()
    }
}

impl<T: Component> From<T> for Value {
    fn from(value: T) -> Self {
        [value].into()
    }
}

impl<T: Component, const N: usize> From<[T; N]> for Value {
    fn from(values: [T; N]) -> Self {
        Self::list(&values)
    }
}

impl<T: Into<Value>> From<Normalized<T>> for Value {
    fn from(Normalized(value): Normalized<T>) -> Self {
        Self { kind: Kind::Normalized, ..value.into() }
    }
}

/// A type that a query can be answered in.
pub trait Answer {
    fn convert(number: f64, kind: Kind) -> Self;
}

impl Answer for GLboolean {
    fn convert(number: f64, _: Kind) -> Self {
        (number != 0.0).into()
    }
}

impl Answer for GLint {
    fn convert(number: f64, kind: Kind) -> Self {
        match kind {
            // Names and masks keep their bits.
            Kind::Integer => number as i64 as Self,
            Kind::Float => libm::round(number) as Self,
            Kind::Normalized => ((f64::from(u32::MAX) * number - 1.0) / 2.0) as Self,
        }
    }
}

impl Answer for GLint64 {
    fn convert(number: f64, kind: Kind) -> Self {
        match kind {
            Kind::Integer | Kind::Float => libm::round(number) as Self,
            Kind::Normalized => GLint::convert(number, kind).into(),
        }
    }
}

impl Answer for GLfloat {
    fn convert(number: f64, _: Kind) -> Self {
        number as Self
    }
}

impl Answer for GLdouble {
    fn convert(number: f64, _: Kind) -> Self {
        number
    }
}

impl Value {
    pub fn list<T: Component>(values: &[T]) -> Self {
        Self { kind: T::KIND, numbers: values.iter().copied().map(T::number).collect() }
    }

    pub fn write<T: Answer>(self, out: ClientOut<T>) -> GlResult {
        out.write(self.numbers.iter().map(|number| T::convert(*number, self.kind)));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn integers_follow_the_kind() {
        assert_eq!([-1.0, 0.0, 1.0].map(|c| GLint::convert(c, Kind::Normalized)), [i32::MIN, 0, i32::MAX]);
        assert_eq!([-2.6, 2.4, 1e20].map(|c| GLint::convert(c, Kind::Float)), [-3, 2, i32::MAX]);
        assert_eq!(GLint::convert(u32::MAX.into(), Kind::Integer), -1);
    }
}
