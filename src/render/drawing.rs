//! A pass that draws: it locks its targets, and takes each tile that is used through all its jobs.

use std::sync::Arc;

use parking_lot::Mutex;

use super::Clear;
use super::job::Output;
use super::tile_memory::{Placement, TileDealer};
use super::tiles::{self, Visit};
use crate::fragment::TileCounts;
use crate::framebuffer::{Attachments, Layout, Plane, SharedPlane};
use crate::pass::Claims;
use crate::raster::ByTile;

pub(super) struct DrawingPass {
    pub layout: Layout,
    pub attachments: Attachments,
    /// A clear of the whole framebuffer that comes before every job.
    pub first_clear: Option<Clear>,
    pub outputs: Vec<Arc<Mutex<Output>>>,
    /// Its result.
    pub counts: Mutex<TileCounts>,
}

fn visits_by_tile(layout: &Layout, outputs: &[&Output]) -> ByTile<Visit> {
    let mut visits = Vec::with_capacity(outputs.iter().map(|output| output.bins.by_tile().len()).sum());
    for (job, output) in (0..).zip(outputs) {
        visits.extend((0..).zip(output.bins.by_tile().tiles()).map(|(place, tile)| (tile, [job, place])));
    }
    let mut by_tile = ByTile::default();
    by_tile.fill(&mut visits, layout.tile_count());
    by_tile
}

impl DrawingPass {
    pub fn claim_targets(&self, claims: &mut Claims) {
        self.attachments
            .iter()
            .flatten()
            .flat_map(|it| &it.faces)
            .for_each(|plane| plane.claim(true, claims));
    }

    /// Each plane once, though several attachments may be layers of it.
    fn placements(&self) -> (Vec<&SharedPlane>, Vec<Placement>) {
        let mut planes = Vec::<&SharedPlane>::new();
        let mut placements = Vec::new();
        for (number, attachment) in self.attachments.iter().enumerate() {
            let Some(attachment) = attachment else { continue };
            for face in &attachment.faces {
                let plane = planes.iter().position(|known| Arc::ptr_eq(known, face)).unwrap_or_else(|| {
                    planes.push(face);
                    planes.len() - 1
                });
                placements.push(Placement { number, plane, layers: attachment.layers.clone() });
            }
        }
        (planes, placements)
    }

    pub fn run(&self) {
        let (planes, placements) = self.placements();
        if planes.is_empty() && self.layout.width == 0 {
            return;
        }
        let outputs: Vec<_> = self.outputs.iter().map(|output| output.lock()).collect();
        let outputs: Vec<_> = outputs.iter().map(|output| &**output).collect();
        let used = visits_by_tile(&self.layout, &outputs);
        let mut locks: Vec<_> = planes.iter().map(|plane| plane.write()).collect();
        let mut planes: Vec<_> = locks.iter_mut().map(|plane| &mut **plane).collect();

        let mut dealer = TileDealer::new(&self.layout, &mut planes, &placements);
        self.first_clear.iter().for_each(|clear| dealer.clear(clear));
        if !used.is_empty() {
            *self.counts.lock() = tiles::draw(&self.layout, &outputs, &used, &dealer);
        }
        drop(dealer);

        for placement in &placements {
            self.note_writes(planes[placement.plane], placement, &used);
        }
        planes.into_iter().for_each(Plane::end_writing);
    }

    fn note_writes(&self, plane: &mut Plane, placement: &Placement, used: &ByTile<Visit>) {
        let samples = plane.samples();
        let is_cleared =
            self.first_clear.as_ref().is_some_and(|clear| clear.0[placement.number].1 != Clear::NONE);
        if is_cleared {
            return placement
                .layers
                .clone()
                .for_each(|layer| plane.note_write(layer * samples, plane.bounds()));
        }
        for tile in used.tiles() {
            let (layer, rect) = self.layout.place_of_tile(tile as usize);
            // The faces of a cube have one layer each.
            plane.note_write((placement.layers.start + layer).min(placement.layers.end - 1) * samples, rect);
        }
    }
}
