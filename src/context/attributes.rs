//! The server and client attribute stacks (OpenGL 2.1 §6.1.15).

use super::arrays::{Restart, VertexArray};
use super::buffers::{Buffer, name_of};
use super::enables::copy_enables;
use super::framebuffers::Selection;
use super::pixels::Stores;
use super::state::State;
use super::textures::SavedTextures;
use super::{Context, Dirty};
use crate::gl::*;
use crate::texture::MAX_UNITS;

pub const MAX_ATTRIBUTE_DEPTH: usize = 16;

const FULL: GlError = stack_overflow("the attribute stack is full");
const EMPTY: GlError = stack_underflow("no attributes have been pushed");

/// Only the groups in `mask` mean anything.
#[derive(Default)]
struct Saved {
    mask: GLbitfield,
    state: State,
    textures: SavedTextures,
    selection: Selection,
}

pub(super) struct SavedClient {
    mask: GLbitfield,
    pixel_buffers: [Option<Buffer>; 2],
    stores: Stores,
    array_buffer: Option<Buffer>,
    arrays: VertexArray,
    client_active_texture: usize,
    locked: [GLint; 2],
    restart: Restart,
}

#[derive(Default)]
pub(super) struct Stacks {
    /// Entries from `depth` on are kept for reuse.
    server: Vec<Saved>,
    pub depth: usize,
    pub client: Vec<SavedClient>,
}

/// Copies the groups in `mask`, and gives what that outdates in `to`.
fn copy_groups(to: &mut State, from: &State, mask: GLbitfield) -> Dirty {
    let mut dirty = Dirty::NONE;
    macro_rules! copy {
        ($($bit:ident: $($field:ident).+ => $outdated:expr,)*) => {$(
            if mask & $bit != 0 && to.$($field).+ != from.$($field).+ {
                to.$($field).+.clone_from(&from.$($field).+);
                dirty |= $outdated;
            }
        )*};
    }
    // These are stored with a group that they do not belong to.
    let program_options = (to.point.size_from_program, to.polygon.two_sided_program);
    let pixel_maps = to.pixel.transfer.maps.clone();
    let sprite_source = if mask & GL_POINT_BIT != 0 { from } else { &*to };
    let sprites: [_; MAX_UNITS] =
        std::array::from_fn(|unit| sprite_source.texture.units[unit].replaces_sprite_coords);
    copy! {
        GL_CURRENT_BIT: current => Dirty::NONE,
        GL_TRANSFORM_BIT: transform => Dirty::PIPELINE,
        GL_VIEWPORT_BIT: viewport => Dirty::PIPELINE,
        GL_LIGHTING_BIT: lighting.materials => Dirty::MATERIAL,
        GL_LIGHTING_BIT: lighting => Dirty::PIPELINE,
        GL_EVAL_BIT: evaluation => Dirty::NONE,
        GL_POINT_BIT: point => Dirty::PIPELINE,
        GL_LINE_BIT: line => Dirty::PIPELINE,
        GL_POLYGON_BIT: polygon => Dirty::PIPELINE,
        GL_POLYGON_STIPPLE_BIT: polygon_stipple => Dirty::PIPELINE,
        GL_MULTISAMPLE_BIT: multisample => Dirty::PIPELINE,
        GL_TEXTURE_BIT: texture => Dirty::PIPELINE,
        GL_FOG_BIT: fog => Dirty::PIPELINE,
        GL_SCISSOR_BIT: scissor => Dirty::PIPELINE,
        GL_STENCIL_BUFFER_BIT: stencil => Dirty::PIPELINE,
        GL_DEPTH_BUFFER_BIT: depth => Dirty::PIPELINE,
        GL_COLOR_BUFFER_BIT: color => Dirty::PIPELINE,
        GL_PIXEL_MODE_BIT: pixel => Dirty::NONE,
        GL_ACCUM_BUFFER_BIT: accumulation_clear => Dirty::NONE,
        GL_HINT_BIT: hints => Dirty::NONE,
        GL_LIST_BIT: list_base => Dirty::NONE,
    }
    (to.point.size_from_program, to.polygon.two_sided_program) = program_options;
    to.pixel.transfer.maps = pixel_maps;
    let mut changed = mask & GL_ENABLE_BIT != 0 && copy_enables(to, from);
    if mask & GL_ENABLE_BIT != 0 {
        let clamping =
            |state: &State| (state.lighting.clamping, state.color.clamping, state.color.read_clamping);
        changed |= clamping(to) != clamping(from);
        (to.lighting.clamping, to.color.clamping, to.color.read_clamping) = clamping(from);
    }
    for (unit, sprite) in to.texture.units.iter_mut().zip(sprites) {
        changed |= std::mem::replace(&mut unit.replaces_sprite_coords, sprite) != sprite;
    }
    if changed { dirty | Dirty::PIPELINE } else { dirty }
}

impl Context {
    pub fn push_attributes(&mut self, mask: GLbitfield) -> GlResult {
        require(self.attributes.depth < MAX_ATTRIBUTE_DEPTH, FULL)?;
        if mask & GL_LIGHTING_BIT != 0 {
            self.settle_color_material();
        }
        let textures =
            if mask & GL_TEXTURE_BIT != 0 { self.save_textures() } else { SavedTextures::default() };
        let selection = self.selection();
        let Stacks { server, depth, .. } = &mut self.attributes;
        server.resize_with(server.len().max(*depth + 1), Saved::default);
        server[*depth].mask = mask;
        server[*depth].textures = textures;
        server[*depth].selection = selection;
        copy_groups(&mut server[*depth].state, &self.state, mask);
        *depth += 1;
        Ok(())
    }

    pub fn pop_attributes(&mut self) -> GlResult {
        self.attributes.depth = self.attributes.depth.checked_sub(1).ok_or(EMPTY)?;
        if self.attributes.server[self.attributes.depth].mask & GL_ENABLE_BIT != 0 {
            self.settle_color_material();
        }
        let saved = &mut self.attributes.server[self.attributes.depth];
        let mask = saved.mask;
        let textures = std::mem::take(&mut saved.textures);
        let selection = saved.selection;
        let dirty = copy_groups(&mut self.state, &saved.state, mask);
        self.touch(dirty);
        // The buffers that were selected may be another framebuffer's, and then stay as they are.
        if mask & GL_COLOR_BUFFER_BIT != 0 {
            let _ = self.select_draw_buffers(selection.draw);
        }
        if mask & GL_PIXEL_MODE_BIT != 0 && selection.read != self.selection().read {
            let _ = self.read_buffer(selection.read);
        }
        if mask & GL_TEXTURE_BIT != 0 {
            self.restore_textures(textures)?;
        }
        Ok(())
    }

    /// `glXCopyContext`.
    pub fn copy_attributes(&mut self, source: &Context, mask: GLbitfield) {
        self.settle_color_material();
        copy_groups(&mut self.state, &source.state, mask);
        if mask & GL_TEXTURE_BIT != 0 {
            let _ = self.restore_textures(source.save_textures());
        }
        self.touch(Dirty::ALL);
    }

    pub fn push_client_attributes(&mut self, mask: GLbitfield) -> GlResult {
        require(self.attributes.client.len() < MAX_ATTRIBUTE_DEPTH, FULL)?;
        self.attributes.client.push(SavedClient {
            mask,
            pixel_buffers: [self.buffers.pixel_pack.clone(), self.buffers.pixel_unpack.clone()],
            stores: self.stores,
            array_buffer: self.buffers.array.clone(),
            arrays: VertexArray::clone(&self.arrays.bound),
            client_active_texture: self.arrays.client_active_texture,
            locked: self.arrays.locked,
            restart: self.arrays.restart,
        });
        Ok(())
    }

    pub fn pop_client_attributes(&mut self) -> GlResult {
        let saved = self.attributes.client.pop().ok_or(EMPTY)?;
        // Restoring a binding is like binding its name, which may have been deleted since.
        let rebind = |gl: &Self, buffer: &Option<Buffer>| gl.buffer_named(name_of(buffer));
        if saved.mask & GL_CLIENT_PIXEL_STORE_BIT != 0 {
            self.stores = saved.stores;
            [self.buffers.pixel_pack, self.buffers.pixel_unpack] =
                saved.pixel_buffers.map(|old| rebind(self, &old));
        }
        if saved.mask & GL_CLIENT_VERTEX_ARRAY_BIT != 0 {
            self.buffers.array = rebind(self, &saved.array_buffer);
            self.arrays.restart = saved.restart;
            self.arrays.client_active_texture = saved.client_active_texture;
            self.arrays.locked = saved.locked;
            // A deleted vertex array object cannot come back.
            if self.bind_vertex_array(saved.arrays.name).is_ok() {
                let elements = rebind(self, &saved.arrays.elements);
                *self.arrays.bound = saved.arrays;
                self.arrays.bound.elements = elements;
            }
        }
        Ok(())
    }
}
