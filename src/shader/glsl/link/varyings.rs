//! Matches a stage's inputs with the outputs of the one before, and packs them into slots (GLSL 3.30 §4.3.4).

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::unit::Unit;
use crate::shader::glsl::builtin::Binding;
use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::language::{Feature, Language};
use crate::shader::glsl::tree::{Interpolation, Storage, Variable};
use crate::shader::glsl::types::Type;
use crate::shader::{Executable, Interpolations, StageKind, limits, varying};

#[derive(Default)]
pub struct Varyings {
    /// By `Variable::key`: the components of each input that is used, as `4 * slot + component`.
    pub inputs: FxHashMap<String, Range<usize>>,
    /// The same for the outputs that feed them.
    pub outputs: FxHashMap<String, Range<usize>>,
    pub interpolations: Interpolations,
}

/// The type that one vertex has of an input.
fn passed_type(input: &Variable, stage: StageKind, needed_only: bool) -> Type {
    match (input.ty.element().filter(|_| input.is_for_each_vertex(stage)), input.open_length) {
        (Some((Type::Array(element, _), _)), Some(length)) => Type::Array(element, length),
        (Some((element, _)), _) => element,
        (None, _) => {
            if needed_only {
                input.needed_type()
            } else {
                input.ty.clone()
            }
        }
    }
}

fn feeds(output: &Variable, input: &Variable) -> bool {
    match (&output.binding, &input.binding, output.passing.location.zip(input.passing.location)) {
        (Some(Binding::Port(written)), Some(Binding::Port(read)), _) => {
            *written == *read || (*read < 4 * varying::FOG && *written == *read + 4 * varying::BACK_COLOR)
        }
        (.., Some((written, read))) => written == read,
        _ => output.key() == input.key(),
    }
}

fn check_match(
    input: &Variable,
    output: &Variable,
    [producer, consumer]: [&Unit; 2],
    language: Language,
) -> Result<()> {
    let (name, ty, [read, written]) =
        (&input.name, passed_type(input, consumer.stage, false), [input.passing, output.passing]);
    let is_plain = input.binding.is_none() && input.block.is_none();
    let is_whole = output.block.as_ref().is_none_or(|(block, _)| block.length.is_none());
    if input.binding.is_none() && is_whole && !output.ty.has_shape_of(&ty) {
        return link_error(format!("varying `{name}` is declared as {} and as {ty}", output.ty));
    }
    let all_invariant = producer.shaders.iter().any(|shader| shader.language.all_invariant);
    let interpolations = [read, written]
        .map(|passing| passing.interpolation.or(input.binding.is_none().then_some(Interpolation::Smooth)));
    let matters =
        input.binding.is_none() || input.used && output.used && consumer.stage == StageKind::Fragment;
    let differences = [
        (read.centroid != written.centroid, Feature::CentroidInOneStage),
        (read.invariant != written.invariant && is_plain && !all_invariant, Feature::InvariantInOneStage),
        (interpolations[0] != interpolations[1] && matters, Feature::InterpolationInOneStage),
    ];
    if differences.into_iter().any(|(differs, feature)| differs && !language.has(feature)) {
        return link_error(format!("varying `{name}` has different qualifiers in the two stages"));
    }
    Ok(())
}

impl Varyings {
    pub fn pack(producer: Option<&Unit>, consumer: &Unit, language: Language) -> Result<Self> {
        let is_fragment = consumer.stage == StageKind::Fragment;
        let class = |input: &Variable| match input.passing.interpolation {
            _ if !is_fragment => (Interpolation::Smooth, false),
            Some(Interpolation::Flat) => (Interpolation::Flat, false),
            other => (other.unwrap_or(Interpolation::Smooth), input.passing.centroid),
        };
        let mut inputs: Vec<_> = consumer.stored_as(Storage::Input).collect();
        inputs.sort_by_key(|input| class(input));
        let (mut varyings, mut next, mut used, mut last_class) =
            (Self::default(), 4 * varying::USER, 0, None);
        varyings.interpolations.flat = 1 << varying::PRIMITIVE_ID;
        for input in inputs {
            let mut source = None;
            for (producer, output) in producer
                .iter()
                .flat_map(|unit| unit.stored_as(Storage::Output).map(move |output| (*unit, output)))
            {
                if feeds(output, input) {
                    check_match(input, source.insert(output), [producer, consumer], language)?;
                }
            }
            let size = passed_type(input, consumer.stage, true).size();
            let first = match input.binding {
                Some(Binding::Port(first)) => first,
                _ if !input.is_active() || producer.is_none() => continue,
                _ => {
                    let first = if last_class.replace(class(input)) == Some(class(input)) {
                        next
                    } else {
                        next.next_multiple_of(4)
                    };
                    (next, used) = (first + size, used + size);
                    varyings.inputs.insert(input.key(), first..next);
                    varyings.outputs.extend(source.map(|output| (output.key(), first..next)));
                    first
                }
            };
            if used > limits::VARYING_COMPONENTS {
                return link_error(format!(
                    "the varyings have more than {} components",
                    limits::VARYING_COMPONENTS
                ));
            }
            let slots = (first..first + size)
                .filter(|_| is_fragment)
                .fold(0, |slots, component| slots | 1 << (component / 4));
            let Interpolations { flat, smooth, linear, centroid } = &mut varyings.interpolations;
            match input.passing.interpolation {
                Some(Interpolation::Flat) => *flat |= slots,
                Some(Interpolation::Linear) if producer.is_some() => {
                    (*linear, *smooth) = (*linear | slots, *smooth | slots)
                }
                Some(_) => *smooth |= slots,
                None => {}
            }
            *centroid |= if class(input).1 { slots } else { 0 };
        }
        Ok(varyings)
    }

    /// Reading what the stage before lacks is an error, unless nothing comes of it.
    pub fn check_written(
        &self,
        [producer, consumer]: [&Unit; 2],
        reader: &Executable,
        language: Language,
    ) -> Result<()> {
        let is_read =
            |components: &Range<usize>| reader.inputs.iter().any(|port| components.contains(&port.index()));
        for input in consumer
            .stored_as(Storage::Input)
            .filter(|input| self.inputs.get(&input.key()).is_some_and(is_read))
        {
            let (feature, fault) =
                match producer.stored_as(Storage::Output).find(|output| feeds(output, input)) {
                    None => (Feature::UndeclaredVaryings, "does not declare"),
                    Some(output) if !output.written => (Feature::UnwrittenVaryings, "never writes"),
                    Some(_) => continue,
                };
            if !language.has(feature) {
                return link_error(format!(
                    "varying `{}` is read, but the {} shader {fault} it",
                    input.name,
                    producer.stage.name()
                ));
            }
        }
        Ok(())
    }
}
