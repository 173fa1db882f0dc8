//! Anisotropic filtering: the average of taps that are spread along a pixel's longer gradient.

use super::bytes::{self, Places};
use super::levels::choose_levels;
use super::{NarrowSampler, Request};
use crate::framebuffer::{Colors, Narrow};
use crate::simd::{BATCH, F32, I32, Level, Register, math};
use crate::{each, out_of_line};

/// How a lookup covers its pixel.
struct Footprint<S: Level> {
    pub lod: F32<S>,
    pub taps: F32<S>,
    pub spacing: F32<S>,
    /// The longer gradient, or zero for one tap.
    pub axis: [F32<S>; 2],
}

impl<S: Level> Footprint<S> {
    /// `gradients` are along x and y, and `size` turns them into texels.
    #[inline(always)]
    pub fn new(gradients: [[F32<S>; 2]; 2], size: [usize; 3], most_taps: f32) -> Self {
        let [along_x, along_y] = each!(i in 2 => {
            let [u, v] = each!(axis in 2 => gradients[i][axis] * size[axis] as f32);
            u * u + v * v
        });
        let (longest, mut taps) = (along_x.max(along_y), F32::splat(1.0));
        if most_taps > 1.0 {
            let ratio = (longest / along_x.min(along_y).max(1.0)).sqrt();
            taps = (ratio + 0.5).clamp(1.0, most_taps).floor();
        }
        let spacing = taps.recip();
        let axis = each!(i in 2 => gradients[0][i].when(along_x.gt(along_y), gradients[1][i]).when(taps.gt(1.0), 0.0));
        Self { lod: math::log2(longest * spacing * spacing) * 0.5, taps, spacing, axis }
    }

    /// Where a tap lies along the axis.
    #[inline(always)]
    pub fn offset(tap: usize, spacing: F32<S>) -> F32<S> {
        spacing * (tap as f32 + 0.5) - 0.5
    }
}

#[derive(bytemuck::Zeroable)]
pub(super) struct Taps {
    lods: Register,
    counts: Register,
    spacings: Register,
    axes: [Register; 2],
    coordinates: [Register; 2],
    colors: Colors,
}

/// `bytes::sample`, once for each tap.
#[inline(always)]
pub(super) fn sample<S: Level>(
    sampler: &NarrowSampler,
    request: &Request,
    scratch: &mut Places,
    taps: &mut Taps,
    colors: &mut Colors,
) {
    out_of_line!(S, {
        let (count, size) = (request.live.len().min(BATCH), sampler.base.shape.size);
        let mut several = false;
        for index in 0..count {
            let [s, t] = each!(i in 2 => F32::<S>::load(&request.coordinates[i][index]));
            let gradients = [[s.quad_dx(), t.quad_dx()], [s.quad_dy(), t.quad_dy()]];
            let footprint = Footprint::new(gradients, size, sampler.parameters.max_anisotropy);
            (taps.lods[index], taps.counts[index]) = (footprint.lod.lanes(), footprint.taps.lanes());
            taps.spacings[index] = footprint.spacing.lanes();
            each!(i in 2 => taps.axes[i][index] = footprint.axis[i].lanes());
            Narrow([I32::<S>::splat(0); 2]).store(colors, index);
            several |= footprint.taps.gt(1.0).any();
        }
        let levels = choose_levels::<S>(sampler, request, Some(&taps.lods), &mut scratch.levels);
        let (mut live, mut left) = ([0; BATCH], ((1u32 << count) - 1) as u16);
        if !several {
            return bytes::sample_levels::<S>(sampler, request, levels, left, scratch, colors);
        }
        for tap in 0.. {
            for index in crate::simd::lanes_in(left) {
                live[index] = request.live[index] & F32::<S>::load(&taps.counts[index]).gt(tap as f32).bits();
                left &= !(u16::from(live[index] == 0) << index);
                let offset = Footprint::offset(tap, F32::<S>::load(&taps.spacings[index]));
                each!(i in 2 => {
                    taps.coordinates[i][index] = (F32::load(&request.coordinates[i][index]) + F32::load(&taps.axes[i][index]) * offset).lanes();
                });
            }
            if left == 0 {
                break;
            }
            let own = Request { live: &live[..count], coordinates: &taps.coordinates, ..*request };
            bytes::sample_levels::<S>(sampler, &own, levels, left, scratch, &mut taps.colors);
            for index in crate::simd::lanes_in(left) {
                let (sum, active) =
                    (Narrow::<S>::load(colors, index), F32::load(&taps.counts[index]).gt(tap as f32));
                sum.add(Narrow::load(&taps.colors, index)).when(active, sum).store(colors, index);
            }
        }
        for index in 0..count {
            Narrow([I32::<S>::splat(0); 2])
                .mix(Narrow::load(colors, index), F32::load(&taps.spacings[index]))
                .store(colors, index);
        }
    })
}
