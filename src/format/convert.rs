//! Converts rows from any encoding to any other, by a routine for each pair.

use std::array::from_fn;
use std::sync::Arc;

use super::{Encoding, Number, Swizzle, Texel};
use crate::each;
use crate::exec::{Environment, Machine, Routine, RoutineCache};
use crate::host::{FloatEnvironment, PerThread};
use crate::ir::{Binary, Builder, Graph, Value};
use crate::simd::{BATCH, I32, Kernel, LANES, Level, Vec4, dispatch, load_texels, store_texels};

/// The registers of the result's words. Those of the source's come before them.
const RESULT: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Conversion {
    pub from: Encoding,
    pub to: Encoding,
    pub swizzle: [Swizzle; 4],
    /// Red becomes the sum of red, green and blue.
    pub sums_luminance: bool,
    /// To 0..=1, even for floats.
    pub clamps: bool,
}

#[derive(Default)]
struct Converter {
    routines: RoutineCache,
    /// An image is converted a row at a time.
    last: Option<(Conversion, Arc<Routine>)>,
    machine: Machine,
}

static CONVERTER: PerThread<Converter> = PerThread::empty();

impl Conversion {
    pub fn new(from: Encoding, to: Encoding) -> Self {
        Self { from, to, swizzle: Swizzle::NONE, sums_luminance: false, clamps: false }
    }

    fn changes_values(&self) -> bool {
        self.sums_luminance || self.clamps && self.from.range() != Some([0.0, 1.0])
    }

    fn graph(&self) -> Graph {
        let (b, Self { from, to, .. }) = (&Builder::default(), self);
        let words = from_fn(|word| b.input(word));
        let clamped = |value| match (from.number, to.number) {
            (Number::Uint, Number::Sint) => b.unsigned_min(value, b.int(i32::MAX)),
            (Number::Sint, Number::Uint) => b.binary(Binary::IntMax, value, Value::ZERO),
            _ if self.clamps && !from.is_integer() => b.saturate(value),
            _ => value,
        };
        let mut color = Swizzle::apply(self.swizzle, from.decode(b, words, true).map(clamped), from.one(b));
        if self.sums_luminance {
            let add = if from.is_integer() { Binary::IntAdd } else { Binary::Add };
            color[0] = clamped(b.binary(add, b.binary(add, color[0], color[1]), color[2]));
        }
        let mut bits = to.quantize(b, color);
        for (channel, source) in self.swizzle.map(|swizzle| swizzle as usize).into_iter().enumerate() {
            let is_alike = source < 4
                && from.fields[source].bits == to.fields[channel].bits
                && from.number_of(source) == to.number_of(channel);
            if is_alike && !self.changes_values() && to.number != Number::SharedExponent {
                bits[channel] = from.extract(b, words, source);
            }
        }
        let results: [Value; 4] = to.join(b, bits);
        b.take((RESULT..).zip(results).take(to.words()).collect())
    }

    /// Fills `to`, which holds whole texels, from the start of `from`.
    pub fn run(&self, from: &[u8], to: &mut [u8]) {
        let from = &from[..to.len() / usize::from(self.to.bytes) * usize::from(self.from.bytes)];
        if self.from == self.to && self.swizzle == Swizzle::NONE && !self.changes_values() {
            return to.copy_from_slice(from);
        }
        CONVERTER.with(|Converter { routines, last, machine }| {
            last.take_if(|(conversion, _)| conversion != self);
            let (_, routine) = last.get_or_insert_with(|| (*self, routines.get(self, || self.graph())));
            let _flushing = FloatEnvironment::flushing_denormals();
            dispatch(Convert { conversion: self, routine, machine, from, to });
        });
    }
}

impl Encoding {
    /// Fills `colors` from the start of `texels`.
    pub fn decode_row(self, texels: &[u8], colors: &mut [Vec4]) {
        Conversion::new(self, Self::FLOATS).run(texels, bytemuck::cast_slice_mut(colors));
    }

    /// Fills `texels` from the start of `colors`.
    pub fn encode_row(self, colors: &[Vec4], texels: &mut [u8]) {
        Conversion::new(Self::FLOATS, self).run(bytemuck::cast_slice(colors), texels);
    }

    pub fn pack(self, color: Vec4) -> Texel {
        let mut texel = [0; 4];
        self.encode_row(&[color], &mut bytemuck::bytes_of_mut(&mut texel)[..self.bytes.into()]);
        texel
    }
}

struct Convert<'a> {
    conversion: &'a Conversion,
    routine: &'a Routine,
    machine: &'a mut Machine,
    from: &'a [u8],
    to: &'a mut [u8],
}

impl Kernel for Convert<'_> {
    type Output = ();

    #[inline(always)]
    fn run<S: Level>(self) {
        let Self { conversion, routine, machine, from, to } = self;
        let (from_size, to_size) = (usize::from(conversion.from.bytes), usize::from(conversion.to.bytes));
        machine.reserve(RESULT + 4);
        for (from, to) in from.chunks(BATCH * LANES * from_size).zip(to.chunks_mut(BATCH * LANES * to_size)) {
            let vectors = to.len().div_ceil(LANES * to_size);
            for vector in 0..vectors {
                let words = load_texels::<S>(&from[vector * LANES * from_size..], from_size);
                each!(i in 4 => if 4 * i < from_size { machine.registers[i][vector] = words[i].lanes() });
            }
            routine.run::<S>(machine, &Environment::EMPTY, &mut [u16::MAX; BATCH][..vectors]);
            for vector in 0..vectors {
                let words = each!(i in 4 => I32::<S>::load(&machine.registers[RESULT + i][vector]));
                store_texels(words, &mut to[vector * LANES * to_size..], to_size);
            }
        }
    }
}
