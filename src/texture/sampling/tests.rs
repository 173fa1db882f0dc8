use std::sync::Arc;

use proptest::prelude::*;

use super::*;
use crate::framebuffer::BaseFormat;
use crate::simd::{Kernel, dispatch};
use crate::texture::{Compare, InternalFormat, Shape};

struct Sample<'a>(&'a Texture, [[f32; 16]; 2], bool);

impl Kernel for Sample<'_> {
    type Output = [u8; 64];

    #[inline(always)]
    fn run<S: Level>(self) -> [u8; 64] {
        let (Self(texture, coordinates, exact), mut colors) = (self, bytemuck::zeroed_box());
        let [s, t]: [[Lanes; 1]; 2] = bytemuck::cast(coordinates);
        let request = Request {
            live: &[u16::MAX],
            coordinates: [&s, &t, &[]],
            reference: None,
            lod: Lod::Base,
            bias: 0.0,
            exact,
        };
        sample::<S, Narrow<S>>(Some(texture), &request, &mut bytemuck::zeroed_box(), &mut colors);
        bytemuck::cast(Narrow::<S>::load(&colors, 0).pack().lanes())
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

fn any_wrap() -> impl Strategy<Value = Wrap> {
    prop::sample::select(vec![
        Wrap::Repeat,
        Wrap::MirroredRepeat,
        Wrap::Clamp,
        Wrap::ClampToEdge,
        Wrap::ClampToBorder,
    ])
}

proptest! {
    #![proptest_config(crate::seeded(300))]

    #[test]
    fn bytes_are_the_same_with_footprints_and_close_to_floats(
        size in prop::array::uniform2(prop_oneof![8..24usize, 31..35usize]),
        wrap in prop::array::uniform3(any_wrap()),
        coordinates in prop::array::uniform2(prop::array::uniform16(-1.5f32..2.5)),
        wild in prop::array::uniform2(prop::array::uniform16(any::<u32>().prop_map(|bits| f32::from_bits(bits | 0x4f00_0000)))),
    ) {
        let format = InternalFormat { name: 0, base: BaseFormat::Rgba, srgb: false, compression: None };
        let mut image = Image::new(Shape { format, size: [size[0], size[1], 1], border: [0; 3] }).unwrap();
        (1u32..).zip(image.texels.words_mut()).for_each(|(index, texel)| *texel = index.wrapping_mul(0x9e37_79b9));
        let mut texture = Texture::new(Target::D2);
        texture.parameters = Parameters { minify: Filter::Linear, mipmap: None, wrap, border_color: [0.2, 0.4, 0.6, 0.8], ..texture.parameters };
        texture.images[0][0] = Some(Arc::new(image));
        texture.update_completeness();

        // The first lookups read the texels themselves, and the later ones the footprints.
        let both = |_| [coordinates, wild].map(|coordinates| dispatch(Sample(&texture, coordinates, false)));
        let results: Vec<_> = (0..12).map(both).collect();
        prop_assert_eq!(results[0], results[11]);
        let exact = dispatch(Sample(&texture, coordinates, true));
        prop_assert!(exact.iter().zip(results[0][0]).all(|(exact, fast)| exact.abs_diff(fast) <= 2));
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
