//! Pixel storage and transfer modes, maps and zoom (OpenGL 2.1 §3.6.1, §3.6.3).

use std::sync::Arc;

use crate::context::Context;
use crate::context::get::{Normalized, Value, variables};
use crate::context::parameters::saturate;
use crate::gl::*;
use crate::host::{BoundedOut, ClientPtr};
use crate::pass::Claims;
use crate::pixel::{Element, MAX_MAP_SIZE, Map, Store, Transfer};

#[derive(Clone, PartialEq)]
pub struct PixelState {
    pub transfer: Transfer,
    pub zoom: [f32; 2],
}

impl Default for PixelState {
    fn default() -> Self {
        Self { transfer: Transfer::default(), zoom: [1.0; 2] }
    }
}

#[derive(Clone, Copy, Default)]
pub(in crate::context) struct Stores {
    pub pack: Store,
    pub unpack: Store,
}

/// A variable that can be both set and queried through one name.
enum Slot<'a> {
    Flag(&'a mut bool),
    Count(&'a mut u32),
    Integer(&'a mut i32),
    Float(&'a mut f32),
}

impl Slot<'_> {
    fn value(self) -> Value {
        match self {
            Self::Flag(flag) => (*flag).into(),
            Self::Count(count) => (*count).into(),
            Self::Integer(integer) => (*integer).into(),
            Self::Float(float) => (*float).into(),
        }
    }

    fn set(self, value: f64) -> GlResult {
        let whole = libm::round(value) as i32;
        match self {
            Self::Flag(flag) => *flag = value != 0.0,
            Self::Count(count) => {
                *count = u32::try_from(whole).map_err(|_| invalid_value("param is negative"))?
            }
            Self::Integer(integer) => *integer = whole,
            Self::Float(float) => *float = value as f32,
        }
        Ok(())
    }
}

impl Stores {
    fn slot(&mut self, name: GLenum) -> Option<Slot<'_>> {
        let packs = matches!(
            name,
            GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT | GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT
        );
        let store = if packs { &mut self.pack } else { &mut self.unpack };
        Some(match name {
            GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => Slot::Flag(&mut store.swap_bytes),
            GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => Slot::Flag(&mut store.lsb_first),
            GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => Slot::Count(&mut store.row_length),
            GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => Slot::Count(&mut store.image_height),
            GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => Slot::Count(&mut store.skip[0]),
            GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => Slot::Count(&mut store.skip[1]),
            GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => Slot::Count(&mut store.skip[2]),
            GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => Slot::Count(&mut store.alignment),
            _ => return None,
        })
    }
}

fn transfer_slot(transfer: &mut Transfer, name: GLenum) -> Option<Slot<'_>> {
    const SCALES: [GLenum; 5] = [GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE];
    const BIASES: [GLenum; 5] = [GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS];
    match name {
        GL_MAP_COLOR => Some(Slot::Flag(&mut transfer.maps_color)),
        GL_MAP_STENCIL => Some(Slot::Flag(&mut transfer.maps_stencil)),
        GL_INDEX_SHIFT => Some(Slot::Integer(&mut transfer.index_shift)),
        GL_INDEX_OFFSET => Some(Slot::Integer(&mut transfer.index_offset)),
        _ => {
            let mut factors =
                SCALES.into_iter().zip(&mut transfer.scale).chain(BIASES.into_iter().zip(&mut transfer.bias));
            factors.find(|(own, _)| *own == name).map(|(_, factor)| Slot::Float(factor))
        }
    }
}

fn map_index(map: GLenum) -> GlResult<usize> {
    index_from(GL_PIXEL_MAP_I_TO_I, Map::COUNT, map).ok_or(invalid_enum("map is not a pixel map"))
}

impl Context {
    pub fn pixel_store(&mut self, name: GLenum, value: f64) -> GlResult {
        let aligns = matches!(name, GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT);
        require(
            !aligns || [1.0, 2.0, 4.0, 8.0].contains(&libm::round(value)),
            invalid_value("the alignment is not 1, 2, 4 or 8"),
        )?;
        self.stores.slot(name).ok_or(invalid_enum("pname is not a storage mode"))?.set(value)
    }

    pub fn pixel_transfer(&mut self, name: GLenum, value: f64) -> GlResult {
        transfer_slot(&mut self.state.pixel.transfer, name)
            .ok_or(invalid_enum("pname is not a transfer mode"))?
            .set(value)
    }

    pub fn pixel_zoom(&mut self, zoom: [f32; 2]) -> GlResult {
        self.state.pixel.zoom = zoom;
        Ok(())
    }

    pub fn pixel_map<T: Number>(&mut self, map: GLenum, size: GLsizei, values: ClientPtr<T>) -> GlResult {
        let element = if size_of::<T>() == 2 { Element::U16 } else { Element::U32 };
        let fits =
            require((1..=MAX_MAP_SIZE as GLsizei).contains(&size), invalid_value("mapsize is out of range"));
        let source = fits.and_then(|()| self.plain_source(element, size, values.cast()));
        self.use_source("glPixelMap", source, move |gl, source| {
            let map = map_index(map)?;
            require(
                map >= Map::RED || size.count_ones() == 1,
                invalid_value("mapsize is not a power of two"),
            )?;
            let convert = |value: T| {
                if map < Map::INDEX_TO_RED { value.to_f32() } else { saturate(value.normalized()) }
            };
            let values: Vec<_> = source
                .bytes()
                .chunks_exact(size_of::<T>())
                .map(bytemuck::pod_read_unaligned)
                .map(convert)
                .collect();
            if !values.is_empty() {
                Arc::make_mut(&mut gl.state.pixel.transfer.maps)[map] = values;
            }
            Ok(())
        })
    }

    /// `unit` is what stands for a colour of one.
    pub fn get_pixel_map<T: Number>(
        &mut self,
        map: GLenum,
        out: BoundedOut<T>,
        unit: f64,
        convert: fn(f64) -> T,
    ) -> GlResult {
        let map = map_index(map)?;
        let scale = if map < Map::INDEX_TO_RED { 1.0 } else { unit };
        let values: Vec<T> = self.state.pixel.transfer.maps[map]
            .iter()
            .map(|value| convert(f64::from(*value) * scale))
            .collect();
        let packed: Vec<u8> = bytemuck::cast_slice(&values).to_vec();
        self.pack(out, 0..packed.len(), size_of::<T>(), Claims::default(), move |bytes| {
            bytes.copy_from_slice(&packed);
            Ok(())
        })
    }

    fn pixel_mode(&self, name: GLenum) -> Option<Value> {
        let mode = { self.stores }.slot(name).map(Slot::value);
        mode.or_else(|| transfer_slot(&mut self.state.pixel.transfer.clone(), name).map(Slot::value))
    }
}

variables! {
    fn pixel_variable(gl, name) {
        GL_ZOOM_X => gl.state.pixel.zoom[0],
        GL_ZOOM_Y => gl.state.pixel.zoom[1],
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => gl.state.pixel.transfer.maps[(name - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len() as GLint,
        GL_MAX_PIXEL_MAP_TABLE => MAX_MAP_SIZE as GLint,
        GL_ACCUM_CLEAR_VALUE => Normalized(gl.state.accumulation_clear),
        GL_UNPACK_SWAP_BYTES..=GL_DEPTH_BIAS | GL_PACK_SKIP_IMAGES..=GL_UNPACK_IMAGE_HEIGHT => gl.pixel_mode(name)?,
    }
}
