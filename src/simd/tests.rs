use proptest::prelude::*;

use super::*;

struct EveryOperation(Lanes, Lanes);

impl Kernel for EveryOperation {
    type Output = Vec<Lanes>;

    #[inline(always)]
    fn run<S: Level>(self) -> Vec<Lanes> {
        let (a, b) = (I32::<S>::load(&self.0), I32::<S>::load(&self.1));
        let (x, y) = (a.as_float(), b.as_float());
        let table = [self.0.0, self.1.0].concat();
        let mut results = vec![a + b, a - b, a * b, a & b, a | b, a ^ b, a << 3, a >> 5, a.shr_unsigned(7)];
        results.extend([a.min(b), a.max(b), a.min_unsigned(b), a.add16(b), a.sub16(b), a.mul16(b)]);
        results.extend([a.min16(b), a.max16(b), a.mul_high_unsigned16(b), a.scale16(b), a.dot16(b)]);
        results.extend([a.sub_saturating_unsigned16(b), a.add_saturating_bytes(b), a.shl16(3), a.shr16(9)]);
        results.extend([
            a.add_saturating16(b),
            a.dot_bytes16(b),
            a.repeat_low16(),
            a.repeat_high16(),
            a.shuffle::<0x9c>(b),
            I32::gather(&table, a & 63),
        ]);
        results.extend([
            x.round_to_int(),
            x.truncate_to_int(),
            a.when(Mask::from_bits(self.0.0[0] as u16), b),
        ]);
        let (mut kept, mask) = ([0; LANES], self.1.0[0] as u16);
        a.compress(mask, &mut kept);
        kept[mask.count_ones() as usize..].fill(0);
        results.extend([
            I32::from_words(&kept),
            I32::spread(&a.to_quads()[1]),
            I32::pack_bytes([a >> 22, b >> 22, a, b]),
        ]);
        let mut triples = [0; 3 * LANES];
        a.store_triples(&mut triples);
        results.extend([
            I32::from_triples(&triples),
            I32::from_triples(&bytemuck::cast_slice(&table).as_chunks().0[0]),
        ]);
        results.extend(I32::gather_squares(&table, 5, a & 63));
        let four = [a, b, a + b, a - b].map(I32::lanes);
        results.extend(I32::blocks_to_rows(&four));
        results.extend(I32::rows_to_blocks(four.each_ref().map(|row| &row.0)));
        for mask in [x.lt(y), x.le(y), x.eq(y), a.lt(b), a.eq(b), !a.lt(b) & x.lt(y), a.lt(b) | x.lt(y)] {
            results.extend([a.when(mask, b), I32::splat(mask.bits().into())]);
        }
        let mut floats =
            vec![x + y, x - y, x * y, x / y, x.min(y), x.max(y), x.sqrt(), x.floor(), a.to_float()];
        floats.extend([math::exp2(x), math::log2(x), math::pow(x, y)]);
        floats.extend([x.mul_add(y, -(x * y)), x.mul_add(y, x), y.mul_add(y, x), a.half_to_float()]);
        results.push(x.to_half());
        floats.extend(gather_words(bytemuck::cast_slice(&table), a & 255));
        for value in floats {
            // Which NaN an operation gives is the one thing left open.
            results.push(value.when(value.eq(value), f32::NAN).bits());
        }
        results.iter().map(|vector| vector.lanes()).collect()
    }
}

fn any_lanes() -> impl Strategy<Value = Lanes> {
    let word = prop_oneof![
        any::<u32>(),
        any::<f32>().prop_map(f32::to_bits),
        (-40..40).prop_map(|n| (n as f32 / 4.0).to_bits())
    ];
    prop::array::uniform16(word).prop_map(Lanes)
}

struct Functions(f32, f32);

impl Kernel for Functions {
    type Output = [f32; 3];

    #[inline(always)]
    fn run<S: Level>(self) -> [f32; 3] {
        let (x, positive) = (F32::<S>::splat(self.0), F32::splat(self.1));
        let all = [math::exp2(x), math::log2(positive), math::pow(positive, x * 0.1)];
        all.map(|value| value.to_array()[0])
    }
}

struct MulAdd([f32; 3]);

impl Kernel for MulAdd {
    type Output = f32;

    #[inline(always)]
    fn run<S: Level>(self) -> f32 {
        F32::<S>::splat(self.0[0]).mul_add(F32::splat(self.0[1]), F32::splat(self.0[2])).to_array()[0]
    }
}

struct Widen(i32);

impl Kernel for Widen {
    type Output = Lanes;

    #[inline(always)]
    fn run<S: Level>(self) -> Lanes {
        (I32::<S>::lane_index() + self.0).half_to_float().lanes()
    }
}

#[cfg(target_pointer_width = "64")]
#[test]
fn a_gather_reaches_past_two_gigabytes() {
    struct Gather<'a>(&'a [u8], u32);
    impl Kernel for Gather<'_> {
        type Output = Lanes;

        #[inline(always)]
        fn run<S: Level>(self) -> Lanes {
            gather_words(self.0, I32::<S>::splat(self.1 as i32))[0].lanes()
        }
    }
    // Only the last page is ever touched.
    let (mut bytes, last) = (vec![0; (1 << 31) + 32], (1 << 31) + 16);
    bytes[last as usize] = 7;
    for level in CpuLevel::ALL {
        assert_eq!([last, u32::MAX].map(|it| dispatch_at(level, Gather(&bytes, it))), [Lanes([7; _]); 2]);
    }
}

#[test]
fn every_level_widens_every_half_alike() {
    for first in (0..1 << 16).step_by(LANES) {
        let expected = dispatch_at(CpuLevel::Portable, Widen(first));
        for level in CpuLevel::ALL {
            assert_eq!(dispatch_at(level, Widen(first)), expected, "{level:?}");
        }
    }
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    /// The product is a hair under half the addend's last place, so a sum in doubles is a tie.
    #[test]
    fn a_fused_sum_is_rounded_once(bits in prop_oneof![1u32..1 << 23, 1u32..0x7f00_0000], sign in prop_oneof![Just(1.0), Just(-1.0)]) {
        let (addend, hair) = (f32::from_bits(bits), f32::EPSILON);
        let root = (f64::from(addend.next_up() - addend) / 2.0).log2().round() as i32;
        let [a, b] = [sign * (1.0 + hair) * 2f32.powi(root / 2), (1.0 - hair) * 2f32.powi(root - root / 2)];
        for level in CpuLevel::ALL {
            prop_assert_eq!(dispatch_at(level, MulAdd([a, b, addend])).to_bits(), bits, "{:?}", level);
        }
    }

    #[test]
    fn every_level_gives_the_same_bits(a in any_lanes(), b in any_lanes()) {
        let expected = dispatch_at(CpuLevel::Portable, EveryOperation(a, b));
        for level in CpuLevel::ALL {
            prop_assert_eq!(&dispatch_at(level, EveryOperation(a, b)), &expected, "{:?}", level);
        }
    }

    #[test]
    fn functions_are_accurate(x in -40f32..40.0, positive in 1e-3f32..1e3) {
        let expected = [x.exp2(), positive.log2(), positive.powf(x * 0.1)];
        for (got, expected) in dispatch(Functions(x, positive)).into_iter().zip(expected) {
            prop_assert!((got - expected).abs() <= 1e-5 * expected.abs().max(0.1), "{got} is not {expected}");
        }
    }
}
