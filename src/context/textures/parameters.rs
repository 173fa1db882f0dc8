//! The parameters of textures and of sampler objects (OpenGL 3.3 §3.8.8).

use crate::context::Context;
use crate::context::get::{Normalized, Value};
use crate::context::parameters::{Parameters, saturate};
use crate::feature::Parameter;
use crate::format::{BaseFormat, Swizzle};
use crate::gl::*;
use crate::texture::{self, Filter, MAX_ANISOTROPY, Target, Wrap};

crate::enums! {
    Wrap, "it is not a wrap mode" {
        GL_REPEAT => Repeat,
        GL_MIRRORED_REPEAT => MirroredRepeat,
        GL_CLAMP => Clamp,
        GL_CLAMP_TO_EDGE => ClampToEdge,
        GL_CLAMP_TO_BORDER => ClampToBorder,
    }
    Swizzle, "it is not a channel, zero or one" { GL_RED => Red, GL_GREEN => Green, GL_BLUE => Blue, GL_ALPHA => Alpha, GL_ZERO => Zero, GL_ONE => One }
    Filter, "it is not a filter" { GL_NEAREST => Nearest, GL_LINEAR => Linear }
}

const UNKNOWN: GlError = invalid_enum("pname is not a texture parameter");
const FILTERS: [Filter; 2] = [Filter::Nearest, Filter::Linear];
const WRAPS: [GLenum; 3] = [GL_TEXTURE_WRAP_S, GL_TEXTURE_WRAP_T, GL_TEXTURE_WRAP_R];
const DEPTH_MODES: [(GLenum, BaseFormat); 4] = [
    (GL_RED, BaseFormat::Red),
    (GL_LUMINANCE, BaseFormat::Luminance),
    (GL_INTENSITY, BaseFormat::Intensity),
    (GL_ALPHA, BaseFormat::Alpha),
];

fn axis(name: GLenum) -> usize {
    WRAPS.iter().position(|wrap| *wrap == name).unwrap_or(0)
}

/// How a command gives or takes the border colour.
#[derive(Clone, Copy, PartialEq)]
pub enum Border {
    Normalized,
    Integers,
}

/// How many values `glTexParameter*v` and `glSamplerParameter*v` read.
pub fn texture_parameter_count(name: GLenum) -> usize {
    if matches!(name, GL_TEXTURE_BORDER_COLOR | GL_TEXTURE_SWIZZLE_RGBA) { 4 } else { 1 }
}

/// Those that a sampler object has too.
fn is_of_sampling(name: GLenum) -> bool {
    WRAPS.contains(&name)
        || matches!(
            name,
            GL_TEXTURE_MAG_FILTER
                | GL_TEXTURE_MIN_FILTER
                | GL_TEXTURE_BORDER_COLOR
                | GL_TEXTURE_MIN_LOD
                | GL_TEXTURE_MAX_LOD
                | GL_TEXTURE_LOD_BIAS
                | GL_TEXTURE_COMPARE_MODE
                | GL_TEXTURE_COMPARE_FUNC
                | GL_TEXTURE_MAX_ANISOTROPY_EXT
                | GL_TEXTURE_SRGB_DECODE_EXT
        )
}

/// With no `target`, they are a sampler object's.
pub(in crate::context) fn change_parameter<T: Number>(
    gl: &Context,
    new: &mut texture::Parameters,
    target: Option<Target>,
    name: GLenum,
    values: &[T],
    border: Border,
) -> GlResult {
    require(
        target.map_or(is_of_sampling(name), |target| {
            target.filters() || target != Target::Buffer && !is_of_sampling(name)
        }),
        UNKNOWN,
    )?;
    let values = Parameters(values);
    let rectangle = target == Some(Target::Rectangle);
    let level = || values.not_negative().map(|_| (values.0[0].to_f64() + 0.5) as GLint as u32);
    match name {
        GL_TEXTURE_MAG_FILTER => new.magnify = values.choice()?,
        GL_TEXTURE_MIN_FILTER => {
            (new.minify, new.mipmap) = match index_from(GL_NEAREST_MIPMAP_NEAREST, 4, values.name()) {
                Some(pair) if !rectangle => (FILTERS[pair % 2], Some(FILTERS[pair / 2])),
                _ => (values.choice()?, None),
            }
        }
        GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R => {
            let wrap = gl.features.check_constant(Parameter::Wrap, values.name()).and(values.choice())?;
            require(
                !rectangle || !matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat),
                invalid_enum("a rectangle texture cannot repeat"),
            )?;
            new.wrap[axis(name)] = wrap;
        }
        GL_TEXTURE_BORDER_COLOR if border == Border::Normalized => new.border_color = values.color(),
        GL_TEXTURE_BORDER_COLOR => new.border_color = std::array::from_fn(|i| bytemuck::cast(values.0[i])),
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
            new.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize] = values.choice()?
        }
        GL_TEXTURE_SWIZZLE_RGBA if values.0.len() == 4 => {
            for (channel, swizzle) in new.swizzle.iter_mut().enumerate() {
                *swizzle = Parameters(&values.0[channel..]).choice()?;
            }
        }
        GL_TEXTURE_SRGB_DECODE_EXT => {
            new.decodes_srgb =
                is_second(values.name(), [GL_SKIP_DECODE_EXT, GL_DECODE_EXT], "it is not a way to decode")?;
        }
        GL_TEXTURE_PRIORITY => new.priority = saturate(values.float()),
        GL_TEXTURE_MIN_LOD => new.min_lod = values.float(),
        GL_TEXTURE_MAX_LOD => new.max_lod = values.float(),
        GL_TEXTURE_LOD_BIAS => new.lod_bias = values.float(),
        GL_TEXTURE_BASE_LEVEL => {
            new.base_level = level()?;
            require(
                target.is_none_or(Target::has_levels) || new.base_level == 0,
                invalid_operation("this target has one level"),
            )?;
        }
        GL_TEXTURE_MAX_LEVEL => new.max_level = level()?,
        GL_DEPTH_TEXTURE_MODE => {
            new.depth_mode = DEPTH_MODES
                .iter()
                .find(|mode| mode.0 == values.name())
                .ok_or(invalid_enum("it is not a depth texture mode"))?
                .1;
        }
        GL_TEXTURE_COMPARE_MODE => {
            new.compare_enabled =
                is_second(values.name(), [GL_NONE, GL_COMPARE_R_TO_TEXTURE], "it is not a comparison mode")?;
        }
        GL_TEXTURE_COMPARE_FUNC => new.compare = values.choice()?,
        GL_GENERATE_MIPMAP => new.generates_mipmaps = values.flag(),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => {
            new.max_anisotropy =
                values.within(1.0..=f32::INFINITY, "it is less than one")?.min(MAX_ANISOTROPY)
        }
        _ => return Err(UNKNOWN),
    }
    Ok(())
}

pub(in crate::context) fn parameter_value(
    gl: &Context,
    own: &texture::Parameters,
    is_texture: bool,
    name: GLenum,
    border: Border,
) -> GlResult<Value> {
    require(is_texture || is_of_sampling(name), UNKNOWN)?;
    Ok(match name {
        GL_TEXTURE_MAG_FILTER => own.magnify.into(),
        GL_TEXTURE_MIN_FILTER => own
            .mipmap
            .map_or(own.minify.to_gl(), |mipmap| {
                GL_NEAREST_MIPMAP_NEAREST + 2 * mipmap as GLenum + own.minify as GLenum
            })
            .into(),
        GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R => own.wrap[axis(name)].into(),
        GL_TEXTURE_BORDER_COLOR => match border {
            Border::Normalized => Normalized(gl.as_used(own.border_color)).into(),
            Border::Integers => own.border_color.map(f32::to_bits).into(),
        },
        GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
            own.swizzle[(name - GL_TEXTURE_SWIZZLE_R) as usize].into()
        }
        GL_TEXTURE_SWIZZLE_RGBA => own.swizzle.map(Swizzle::to_gl).into(),
        GL_TEXTURE_SRGB_DECODE_EXT => {
            (if own.decodes_srgb { GL_DECODE_EXT } else { GL_SKIP_DECODE_EXT }).into()
        }
        GL_TEXTURE_PRIORITY => Normalized(own.priority).into(),
        GL_TEXTURE_RESIDENT => true.into(),
        GL_TEXTURE_MIN_LOD => own.min_lod.into(),
        GL_TEXTURE_MAX_LOD => own.max_lod.into(),
        GL_TEXTURE_LOD_BIAS => own.lod_bias.into(),
        GL_TEXTURE_BASE_LEVEL => own.base_level.into(),
        GL_TEXTURE_MAX_LEVEL => own.max_level.into(),
        GL_DEPTH_TEXTURE_MODE => {
            DEPTH_MODES.iter().find(|mode| mode.1 == own.depth_mode).map_or(GL_NONE, |mode| mode.0).into()
        }
        GL_TEXTURE_COMPARE_MODE => {
            (if own.compare_enabled { GL_COMPARE_R_TO_TEXTURE } else { GL_NONE }).into()
        }
        GL_TEXTURE_COMPARE_FUNC => own.compare.into(),
        GL_GENERATE_MIPMAP => own.generates_mipmaps.into(),
        GL_TEXTURE_MAX_ANISOTROPY_EXT => own.max_anisotropy.into(),
        _ => return Err(UNKNOWN),
    })
}

impl Context {
    pub fn tex_parameter<T: Number>(
        &mut self,
        target: GLenum,
        name: GLenum,
        values: &[T],
        border: Border,
    ) -> GlResult {
        let object = self.active_object(Target::from_gl(target)?);
        let mut new = object.texture.lock().parameters;
        change_parameter(self, &mut new, Some(object.target), name, values, border)?;
        if let Some(last) = object.texture.lock().immutable_levels.map(|levels| levels as u32 - 1) {
            match name {
                GL_TEXTURE_BASE_LEVEL => new.base_level = new.base_level.min(last),
                GL_TEXTURE_MAX_LEVEL => new.max_level = new.max_level.max(new.base_level).min(last),
                _ => {}
            }
        }
        object.set_parameters(&mut self.caller(), new);
        Ok(())
    }

    pub fn texture_parameter(&self, target: GLenum, name: GLenum, border: Border) -> GlResult<Value> {
        require(target != GL_TEXTURE_BUFFER, invalid_enum("a buffer texture has no parameters"))?;
        let texture = self.active_object(Target::from_gl(target)?).texture.lock().clone();
        match name {
            GL_TEXTURE_IMMUTABLE_FORMAT => Ok(texture.immutable_levels.is_some().into()),
            GL_TEXTURE_IMMUTABLE_LEVELS => Ok(texture.immutable_levels.unwrap_or(0).into()),
            _ => parameter_value(self, &texture.parameters, true, name, border),
        }
    }
}
