use proptest::prelude::*;

use super::*;
use crate::format::TexelFormat;
use crate::framebuffer::Narrow;
use crate::simd::{BATCH, Kernel, Lanes, dispatch};
use crate::texture::Compare;
use crate::texture::reference::{any_parameters, noise, reference};

struct Sample<'a>(&'a Texture, [[f32; 16]; 2]);

impl Kernel for Sample<'_> {
    type Output = [u32; 16];

    #[inline(always)]
    fn run<S: Level>(self) -> [u32; 16] {
        let (coordinates, mut colors) =
            (&self.1.map(|lanes| [Lanes(lanes.map(f32::to_bits)); BATCH]), bytemuck::zeroed_box());
        let request = Request { live: &[u16::MAX], coordinates, bias: 0.0 };
        sample::<S>(self.0, &request, &mut bytemuck::zeroed_box(), &mut colors);
        Narrow::<S>::load(&colors, 0).pack().lanes().0
    }
}

struct Holds(Compare, i32, i32);

impl Kernel for Holds {
    type Output = bool;

    #[inline(always)]
    fn run<S: Level>(self) -> bool {
        self.0.comparison().holds(I32::<S>::splat(self.1), I32::splat(self.2)).all()
    }
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn bytes_are_the_same_with_footprints_and_close_to_the_specification(
        size in prop::array::uniform2(prop_oneof![8..24usize, 31..35usize]),
        parameters in any_parameters(),
        coordinates in prop::array::uniform2(prop::array::uniform16((-150..250).prop_map(|step| (step as f32 + 0.37) / 97.0))),
        wild in prop::array::uniform2(prop::array::uniform16(any::<u32>().prop_map(|bits| f32::from_bits(bits | 0x4f00_0000)))),
    ) {
        let parameters = Parameters { minify: parameters.magnify, mipmap: None, ..parameters };
        let texture = noise(Target::D2, TexelFormat::RGBA8, [size[0], size[1], 1], false, parameters);
        // The first lookups read the texels themselves, and the later ones the footprints.
        let both = |_| [coordinates, wild].map(|coordinates| dispatch(Sample(&texture, coordinates)));
        let results: Vec<_> = (0..12).map(both).collect();
        prop_assert_eq!(results[0], results[11]);
        for (lane, got) in results[0][0].into_iter().enumerate() {
            let expected = reference(&texture, [coordinates[0][lane], coordinates[1][lane], 0.0], 0.0, 0.0);
            prop_assert!(crate::format::unpack_color(got).iter().zip(expected).all(|(got, exact)| (got - exact).abs() <= 2.5 / 255.0));
        }
    }

    #[test]
    fn comparisons_hold_as_their_bits_say(left in 0..1 << 24, step in prop_oneof![-1..=1, -(1 << 24)..1 << 24]) {
        use Compare::*;
        let outcome = if step > 0 { 1 } else if step == 0 { 2 } else { 4 };
        for compare in [Never, Less, Equal, LessEqual, Greater, NotEqual, GreaterEqual, Always] {
            prop_assert_eq!(dispatch(Holds(compare, left, left + step)), compare as u8 & outcome != 0);
            prop_assert_eq!(dispatch(Holds(compare.opposite(), left, left + step)), compare as u8 & outcome == 0);
        }
    }
}
