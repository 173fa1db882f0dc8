//! The pass that draws still join.

use std::sync::Arc;

use parking_lot::Mutex;

use super::reach::Reach;
use super::{Passes, Start};
use crate::framebuffer::{Layout, Rect, SharedSurface, TILE, Targets};
use crate::pass::{Access, Claims, Ledger, Pass};
use crate::render::drawing::DrawingPass;
use crate::render::job::Output;
use crate::render::{Clear, Command};

/// A tile of a clear weighs on its job like a vertex for so many.
const TILES_PER_COST: usize = 4;

#[derive(Default)]
pub(super) struct OpenPass {
    /// What its fragments read.
    pub claims: Claims,
    pub outputs: Vec<Arc<Mutex<Output>>>,
    pub bytes: usize,
    first_clear: Option<Clear>,
    /// Its jobs do more than update buffers.
    uses_targets: bool,
    planes: PlaneUse,
    /// For the textures that were updated meanwhile.
    pub reaches: Vec<Reach>,
}

/// What drawing does with its own targets: a bit for each plane.
#[derive(Clone, Copy, Default)]
pub struct PlaneUse {
    pub changed: u16,
    pub sampled: u16,
}

impl Passes {
    /// Whether anything has joined the open pass.
    pub fn is_open(&self) -> bool {
        self.open.first_clear.is_some() || self.has_jobs()
    }

    fn has_jobs(&self) -> bool {
        !(self.job.commands.is_empty() && self.open.outputs.is_empty())
    }

    /// Whether the framebuffer is all of each attachment, as it is unless their sizes differ.
    pub fn fills_targets(&self) -> bool {
        let whole = Rect::of_size(self.layout.width, self.layout.height);
        self.targets.images().all(|(_, plane)| plane.sampled().bounds() == whole)
    }

    /// Makes later draws go to these targets.
    pub fn aim(&mut self, layout: Layout, targets: Targets) {
        if layout != self.layout || targets != self.targets {
            self.flush();
            self.layout = layout;
            self.targets = targets;
            self.keep_within_budget();
        }
    }

    /// Says what the fragments of a draw do. Gives the claims to add what they read to.
    #[inline]
    pub fn admit_fragments(&mut self, planes: PlaneUse) -> &mut Claims {
        self.open.uses_targets = true;
        self.open.planes.changed |= planes.changed;
        self.open.planes.sampled |= planes.sampled;
        &mut self.open.claims
    }

    /// A bit for each target that conflicts with `access`.
    pub fn targets_in(&self, ledger: &Arc<Ledger>, access: &Access) -> u16 {
        let images = self.targets.images();
        let own = images.filter(|(_, plane)| {
            Arc::ptr_eq(plane.ledger(), ledger) && plane.access(true).conflicts_with(access)
        });
        own.fold(0, |bits, (number, _)| bits | 1 << number)
    }

    /// Tiles go in any order, so a draw that samples a plane cannot share a pass with another that changes it.
    #[inline]
    pub fn separate_from(&mut self, next: PlaneUse) {
        if (next.sampled & self.open.planes.changed | next.changed & self.open.planes.sampled) != 0 {
            self.flush();
        }
    }

    pub(super) fn open_pass_conflicts(&self, ledger: &Arc<Ledger>, access: &Access) -> bool {
        self.open.uses_targets
            && (self.open.claims.conflict_with(ledger, access) || self.targets_in(ledger, access) != 0)
    }

    /// Before anything but drawing looks at a surface.
    pub fn leave_window(&mut self, surface: &SharedSurface, start: Start) {
        if self.targets.is_window(surface) {
            self.close(start);
        }
    }

    /// Queues a clear. If `rect` `is_all` of every plane, one that starts a pass need not visit the tiles.
    pub fn clear(&mut self, rect: Rect, is_all: bool, clear: Clear) {
        let masks = clear.0.map(|(_, mask)| mask);
        let cleared = masks.iter().enumerate().filter(|(_, mask)| **mask != Clear::NONE);
        let planes =
            PlaneUse { changed: cleared.fold(0, |bits, (number, _)| bits | 1 << number), sampled: 0 };
        self.separate_from(planes);
        self.admit_fragments(planes);
        if is_all && !self.has_jobs() && masks.iter().all(|mask| matches!(*mask, Clear::NONE | Clear::ALL)) {
            let first = self.open.first_clear.get_or_insert_default();
            let changes = first.0.iter_mut().zip(clear.0).filter(|(_, (_, mask))| *mask != Clear::NONE);
            return changes.for_each(|(old, new)| *old = new);
        }
        let tiles = rect.width().div_ceil(TILE) * rect.height().div_ceil(TILE) * self.layout.layers.max(1);
        self.job.cost += tiles / TILES_PER_COST;
        self.charge(size_of::<Clear>());
        self.job.resources.clears.push(clear);
        self.job.push(Command::Clear { rect, clear: self.job.resources.clears.len() as u32 - 1 });
    }

    /// Queues the open pass, and begins an empty one.
    pub(super) fn close(&mut self, start: Start) {
        self.submit_job(start);
        if self.is_open() {
            self.queue_open_pass(start);
        }
        self.open.claims.clear();
        self.open.reaches.clear();
        self.open.bytes = 0;
        self.open.uses_targets = false;
        self.open.planes = PlaneUse::default();
    }

    fn queue_open_pass(&mut self, start: Start) {
        let attachments =
            if self.open.uses_targets { self.targets.attachments() } else { Ok(Default::default()) };
        self.has_failed |= attachments.is_err();
        let drawing = Arc::new(DrawingPass {
            layout: self.layout,
            attachments: attachments.unwrap_or_default(),
            first_clear: self.open.first_clear.take(),
            outputs: std::mem::take(&mut self.open.outputs),
            counts: Mutex::default(),
        });
        drawing.claim_targets(&mut self.open.claims);
        let own_jobs = self.jobs.iter().filter(|job| job.is_of_open_pass).map(|job| &job.pass);
        let shared = drawing.clone();
        let pass = Pass::new(&self.open.claims, own_jobs.chain(&self.barrier), move || {
            shared.run();
            Ok(())
        });
        self.jobs.iter_mut().for_each(|job| job.is_of_open_pass = false);
        if start == Start::AnyThread {
            pass.start();
        }
        self.push(pass, self.open.bytes, Some(drawing));
    }
}
