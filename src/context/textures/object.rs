//! What commands do to a texture object as a whole, however they name it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use parking_lot::Mutex;

use super::buffer::BufferSource;
use super::formats::check_encodable;
use crate::context::pixels::pairs;
use crate::context::{Caller, Dirty};
use crate::feature::{Feature, Features};
use crate::format::BaseFormat;
use crate::gl::*;
use crate::pass::{Access, Claims};
use crate::render::Obstacle;
use crate::texture::{Image, Parameters, Target, Texture};

pub struct TextureObject {
    pub name: GLuint,
    pub target: Target,
    /// Queued draws hold clones of the `Arc`, so a change goes through [`Self::edit`].
    pub texture: Mutex<Arc<Texture>>,
    pub(super) source: Mutex<BufferSource>,
    has_been_attached: AtomicBool,
}

impl TextureObject {
    pub fn new(name: GLuint, target: Target, features: &Features) -> Arc<Self> {
        let mut texture = Texture::new(target);
        if !features.has(Feature::Legacy) {
            texture.parameters.depth_mode = BaseFormat::Red;
        }
        let texture = Mutex::new(Arc::new(texture));
        Arc::new(Self { name, target, texture, source: Mutex::default(), has_been_attached: false.into() })
    }

    pub fn note_attachment(&self) {
        self.has_been_attached.store(true, Relaxed);
    }

    /// If so, some context may be drawing to its images, so they stay as long as their shapes do.
    pub fn has_been_attached(&self) -> bool {
        self.has_been_attached.load(Relaxed)
    }

    /// Changes its parameters or which images it has.
    pub(super) fn edit<R>(&self, caller: &mut Caller, edit: impl FnOnce(&mut Texture) -> R) -> R {
        caller.touch(if self.has_been_attached() {
            Dirty::TEXTURES | Dirty::PIPELINE
        } else {
            Dirty::TEXTURES
        });
        let mut texture = self.texture.lock();
        let texture = Arc::make_mut(&mut texture);
        let result = edit(texture);
        texture.update_completeness();
        result
    }

    pub(super) fn set_parameters(&self, caller: &mut Caller, parameters: Parameters) {
        if !self.texture.lock().parameters.is_same(&parameters) {
            self.edit(caller, |texture| texture.parameters = parameters);
        }
    }

    pub fn replace_image(&self, caller: &mut Caller, face: usize, level: usize, image: Arc<Image>) {
        let Some(old) = self.edit(caller, |texture| texture.images[face][level].replace(image)) else {
            return;
        };
        if caller.passes.obstacle(old.texels.ledger(), &old.texels.access(true)) != Obstacle::None {
            caller.passes.hold(old.bytes());
        }
    }

    /// Leaves its images to the queued work that has them.
    pub fn abandon(&self, caller: &mut Caller) {
        let texture = self.texture.lock().clone();
        if caller.passes.obstacle(&texture.ledger, &Access::writing(Access::ALL)) != Obstacle::None {
            caller.passes.hold(texture.bytes());
        }
    }

    pub(super) fn queue_mipmaps(&self, caller: &mut Caller, face: usize) -> GlResult {
        let Some(chain) = self.edit(caller, |texture| texture.prepare_mipmaps(face))? else { return Ok(()) };
        let mut claims = Claims::default();
        chain.claim(&mut claims);
        caller.passes.queue(&claims, 0, || chain.fill());
        Ok(())
    }

    pub fn generate_mipmaps(&self, caller: &mut Caller) -> GlResult {
        let texture = self.texture.lock();
        let base = texture.common_shape(texture.level_range()[0]);
        let faces = texture.images.len();
        drop(texture);
        require(self.target != Target::Cube || base.is_some(), invalid_operation("the cube's faces differ"))?;
        let Some(format) = base.map(|shape| shape.format) else { return Ok(()) };
        let has_integers = format.texel.base == BaseFormat::DepthStencil || format.texel.is_integer();
        require(!has_integers, invalid_operation("stencil values and integers cannot be averaged"))?;
        check_encodable(format)?;
        require(
            !caller.features.has(Feature::PairedPixelFormats) || pairs::has_mipmaps(caller.features, format),
            invalid_operation("OpenGL ES makes no mipmaps of this format"),
        )?;
        (0..faces).try_for_each(|face| self.queue_mipmaps(caller, face))
    }
}
