//! Draws nearer primitives first where that changes no pixel, so that the depth test rejects the others.

use crate::each;
use crate::fragment::record::{Info, Record};
use crate::fragment::{DepthOrder, DrawState, Plan};
use crate::framebuffer::Rect;
use crate::simd::Vec4;

/// A primitive overtakes at most this many, which keeps the work linear.
const MOST_OVERTAKEN: usize = 64;
/// A primitive with less of the tile under its rectangle hides too little to be worth moving.
const LEAST_PIXELS: usize = 128;

#[derive(Default)]
pub struct Order {
    offsets: Vec<u32>,
    /// For each, the least depth that it has in the tile.
    nearest: Vec<f32>,
}

/// The least and greatest depths within `area`. Rounding keeps order, so they are at two of its corners.
fn depth_range(record: Record, area: Rect, [least, greatest]: [f32; 2]) -> [f32; 2] {
    let (header, ends) = (record.header, [[area.x0, area.x1 - 1], [area.y0, area.y1 - 1]]);
    let [along_x, along_y, constant] = header.depth.0;
    each!(far in 2 => {
        let [x, y] = each!(i in 2 => ends[i][far ^ usize::from(header.depth.0[i] < 0.0)] as f32 - header.origin[i]);
        // NaN stays, and then keeps its primitive in place.
        ((y * along_y + constant) + x * along_x).clamp(least, greatest)
    })
}

impl Order {
    /// A primitive moves only past those of its own plan that it is nearer than everywhere in `tile`,
    /// so ties in depth are settled as they would have been.
    pub fn nearest_first(
        &mut self,
        records: &[Vec4],
        states: &[DrawState],
        offsets: &[u32],
        tile: Rect,
    ) -> &[u32] {
        self.offsets.clear();
        self.nearest.clear();
        let (mut run_start, mut run_plan) = (0, None::<&Plan>);
        for (index, &offset) in offsets.iter().enumerate() {
            let record = Record::at(records, offset as usize);
            let state = states.get(record.header.info.state()).filter(|_| !record.has(Info::CLEAR));
            let plan =
                state.map(|state| &*state.plan).filter(|plan| plan.depth_order == DepthOrder::NearestWins);
            if plan.map(std::ptr::from_ref) != run_plan.map(std::ptr::from_ref) {
                (run_start, run_plan) = (index, plan);
            }
            let (mut place, mut nearest) = (index, 0.0);
            if let Some(plan) = plan {
                let area = record.header.rect().intersect(tile);
                let [near, far] = depth_range(record, area, plan.state.depth_range.bounds);
                let [near, far] = if plan.depth_inversion == 0 { [near, far] } else { [-far, -near] };
                if area.width() * area.height() >= LEAST_PIXELS {
                    let earlier = self.nearest[run_start..].iter().rev().take(MOST_OVERTAKEN);
                    // More than a unit apart, the two still differ once rounded.
                    let unit = if plan.state.depth_range.is_float { 0.0 } else { 1.0 };
                    place -= earlier.take_while(|other| **other - far > unit).count();
                }
                nearest = near;
            }
            self.offsets.insert(place, offset);
            self.nearest.insert(place, nearest);
        }
        &self.offsets
    }
}
