//! Joins the shaders of one stage: their global variables and their functions (GLSL 1.20 §4.2, §6.1).

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::shader::glsl::diagnostic::{Result, link_error};
use crate::shader::glsl::tree::{
    Body, Event, Function, FunctionId, Passing, Shader, StageLayout, Storage, Variable,
};
use crate::shader::glsl::types::Type;
use crate::shader::{StageKind, limits};

/// A function with a body.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Definition {
    pub shader: usize,
    function: FunctionId,
}

/// Indexed by shader, then by that shader's own number for a variable or function.
type ByShader<T> = Vec<Vec<Option<T>>>;

pub struct Unit<'a> {
    pub stage: StageKind,
    pub layout: StageLayout,
    pub shaders: Vec<&'a Shader>,
    /// Their `used` and `written` count only what `main` and the initializers reach.
    pub globals: Vec<Variable>,
    pub global_index: ByShader<usize>,
    pub definitions: ByShader<Definition>,
    pub main: Definition,
}

/// A global that its shader only reads, and so one that another shader may qualify.
fn is_bare(variable: &Variable) -> bool {
    variable.storage == Storage::Global
        && variable.binding.is_none()
        && !variable.written
        && !variable.has_initializer
}

/// Adds what `new` says of a variable to what earlier declarations did.
pub fn merge(old: &mut Variable, new: &Variable) -> Result<()> {
    let (name, length) = (&new.name, old.least_length.max(new.least_length));
    let sizes = |open: &Variable, other: &Variable| {
        open.ty.is_unsized()
            && other.ty.is_array()
            && open.ty.without_array() == other.ty.without_array()
            && other.ty.element().is_some_and(|(_, size)| other.ty.is_unsized() || size >= length)
    };
    if sizes(old, new) {
        old.ty = new.ty.clone();
    } else if old.ty != new.ty && !sizes(new, old) {
        return link_error(format!(
            "`{name}` is declared as {} and as {}",
            old.sized_type(),
            new.sized_type()
        ));
    }
    if is_bare(old) {
        (old.storage, old.is_constant, old.read_only) = (new.storage, new.is_constant, new.read_only);
        (old.passing, old.block) = (new.passing, new.block.clone());
    }
    old.passing.location = old.passing.location.or(new.passing.location);
    let own = Passing { location: new.passing.location.or(old.passing.location), ..new.passing };
    if !is_bare(new) && old.binding.is_none() && old.passing != own {
        return link_error(format!("`{name}` is declared with different qualifiers"));
    }
    if old.has_initializer && new.has_initializer && (old.initial != new.initial || new.initial.is_none()) {
        return link_error(format!("the initializers of `{name}` are not the same constant"));
    }
    if new.has_initializer {
        (old.has_initializer, old.initial) = (true, new.initial.clone());
    }
    old.passing.interpolation = old.passing.interpolation.or(new.passing.interpolation);
    (old.least_length, old.open_length) = (length, old.open_length.max(new.open_length));
    old.used |= new.used;
    old.written |= new.written;
    old.needed_elements = old.needed_elements.max(new.needed_elements);
    old.whole_uses += new.whole_uses;
    Ok(())
}

fn merge_globals(shaders: &[&Shader]) -> Result<(Vec<Variable>, ByShader<usize>)> {
    let (mut globals, mut by_name) = (Vec::<Variable>::new(), FxHashMap::<String, Vec<usize>>::default());
    let mut indices = vec![Vec::new(); shaders.len()];
    for (shader, indices) in shaders.iter().zip(&mut indices) {
        for new in &shader.variables {
            if new.storage == Storage::Local {
                indices.push(None);
                continue;
            }
            // As on Mesa, one name may be, say, a constant in one shader and a uniform in another.
            let is_same = |old: &Variable| {
                (old.storage, old.is_constant) == (new.storage, new.is_constant)
                    || is_bare(old)
                    || is_bare(new)
            };
            let namesakes = by_name.entry(new.key()).or_default();
            let found = namesakes.iter().copied().find(|&index| is_same(&globals[index]));
            indices.push(found.or(Some(globals.len())));
            if let Some(index) = found {
                merge(&mut globals[index], new)?;
            } else {
                namesakes.push(globals.len());
                globals.push(new.clone());
            }
        }
    }
    Ok((globals, indices))
}

fn merge_layouts(shaders: &[&Shader], stage: StageKind) -> Result<StageLayout> {
    let mut layout = StageLayout::default();
    for shader in shaders {
        let reads_coordinates = shader.variables.iter().any(|variable| variable.name == "gl_FragCoord");
        if reads_coordinates
            && shader.layout.conventions.is_none()
            && shaders.iter().any(|other| other.layout.conventions.is_some())
        {
            return link_error("gl_FragCoord is declared in only some of the shaders that use it");
        }
        layout
            .merge(shader.layout)
            .or_else(|name| link_error(format!("the shaders differ in their {name}")))?;
    }
    if stage == StageKind::Geometry
        && (layout.input.is_none() || layout.output.is_none() || layout.max_vertices.is_none())
    {
        return link_error(
            "a geometry shader must declare its input primitive, its output primitive and max_vertices",
        );
    }
    Ok(layout)
}

/// Also gives `main`.
fn resolve_functions(shaders: &[&Shader]) -> Result<(ByShader<Definition>, Option<Definition>)> {
    let signature = |function: &Function| {
        format!(
            "{}({})",
            function.name,
            function.parameter_types().map(ToString::to_string).collect::<Vec<_>>().join(", ")
        )
    };
    let declared = |Definition { shader, function }| &shaders[shader].functions[function];
    let all = |shader: usize| {
        (0..shaders[shader].functions.len()).map(move |function| Definition { shader, function })
    };
    let mut bodies: FxHashMap<String, Vec<Definition>> = FxHashMap::default();
    let find = |list: &[Definition], function: &Function| {
        list.iter().copied().find(|&other| declared(other).takes(function.parameter_types()))
    };
    for new in (0..shaders.len()).flat_map(all).filter(|&new| declared(new).body.is_some()) {
        let list = bodies.entry(signature(declared(new))).or_default();
        if find(list, declared(new)).is_some() {
            return link_error(format!("`{}` is defined in two shaders", signature(declared(new))));
        }
        list.push(new);
    }
    let resolve = |prototype: &Function| {
        let found = find(bodies.get(&signature(prototype))?, prototype)?;
        (declared(found).result == prototype.result).then_some(found)
    };
    let definitions = shaders.iter().map(|shader| shader.functions.iter().map(resolve).collect()).collect();
    Ok((definitions, bodies.get("main()").map(|list| list[0])))
}

impl<'a> Unit<'a> {
    pub fn new(shaders: Vec<&'a Shader>, stage: StageKind) -> Result<Self> {
        let (layout, stage_name) = (merge_layouts(&shaders, stage)?, stage.name());
        let (globals, global_index) = merge_globals(&shaders)?;
        let (definitions, Some(main)) = resolve_functions(&shaders)? else {
            return link_error(format!("the {stage_name} shaders have no main function"));
        };
        let mut unit = Self { stage, layout, shaders, globals, global_index, definitions, main };
        unit.refuse_recursion()?;
        unit.size_inputs()?;
        unit.find_uses();
        Ok(unit)
    }

    pub fn function(&self, Definition { shader, function }: Definition) -> (&'a Function, &'a Body) {
        let function = &self.shaders[shader].functions[function];
        (function, function.body.as_ref().expect("a definition has a body"))
    }

    pub fn check_size(&self) -> Result<()> {
        let used = self.globals.iter().filter(|variable| variable.used && !variable.is_in_uniform_block());
        if used.map(|variable| variable.ty.size()).sum::<usize>() > limits::SCALARS_IN_SCOPE {
            return link_error(format!(
                "the variables have more than {} components",
                limits::SCALARS_IN_SCOPE
            ));
        }
        Ok(())
    }

    pub fn global(&self, name: &str) -> Option<&Variable> {
        self.globals.iter().find(|variable| variable.name == name)
    }

    /// Shows `see` the events in `roots`, and once each those of the functions that they lead to.
    pub fn visit(
        &self,
        roots: impl IntoIterator<Item = (usize, Range<usize>)>,
        mut see: impl FnMut(usize, Event),
    ) {
        let (mut waiting, mut seen) = (Vec::from_iter(roots), FxHashSet::default());
        while let Some((shader, events)) = waiting.pop() {
            for &event in &self.shaders[shader].events[events] {
                see(shader, event);
                if let Some(callee) = self.callee(shader, event).filter(|&callee| seen.insert(callee)) {
                    waiting.push((callee.shader, self.function(callee).1.events.clone()));
                }
            }
        }
    }

    fn callee(&self, shader: usize, event: Event) -> Option<Definition> {
        match event {
            Event::Call(function) => self.definitions[shader][function],
            _ => None,
        }
    }

    fn size_inputs(&mut self) -> Result<()> {
        let (stage, vertices) = (self.stage, self.layout.input.map_or(0, |input| input.vertices()));
        for input in self.globals.iter_mut().filter(|variable| variable.is_for_each_vertex(stage)) {
            let is_open = input.ty.is_unsized() && input.least_length <= vertices;
            match &mut input.ty {
                Type::Array(_, length) if is_open || *length == vertices => *length = vertices,
                _ => {
                    return link_error(format!("`{}` does not have one element for each vertex", input.name));
                }
            }
        }
        Ok(())
    }

    pub fn writes(&self, name: &str) -> bool {
        self.global(name).is_some_and(|variable| variable.written)
    }

    pub fn stored_as(&self, storage: Storage) -> impl Iterator<Item = &Variable> + Clone {
        self.globals.iter().filter(move |variable| variable.storage == storage)
    }

    fn find_uses(&mut self) {
        let initializers = self.shaders.iter().enumerate().flat_map(|(index, shader)| {
            shader.initializers.iter().map(move |(_, events)| (index, events.clone()))
        });
        let roots = initializers.chain([(self.main.shader, self.function(self.main).1.events.clone())]);
        let mut uses = vec![(false, false); self.globals.len()];
        self.visit(roots, |shader, event| match event {
            Event::Use(id) => {
                self.global_index[shader][id].into_iter().for_each(|global| uses[global].0 = true)
            }
            Event::Write(id) => {
                self.global_index[shader][id].into_iter().for_each(|global| uses[global].1 = true)
            }
            _ => {}
        });
        for (variable, uses) in self.globals.iter_mut().zip(uses) {
            (variable.used, variable.written) = uses;
            // Programs expect to be able to set a uniform that they gave a first value.
            variable.used |= variable.storage == Storage::Uniform && variable.has_initializer;
            variable.ty = variable.sized_type();
        }
    }

    /// A depth-first search with its own stack, since chains of calls have no limit here.
    fn refuse_recursion(&self) -> Result<()> {
        let mut finished: FxHashMap<Definition, bool> = FxHashMap::default();
        let mut stack: Vec<_> =
            self.definitions.iter().flatten().flatten().map(|&root| (root, false)).collect();
        while let Some((caller, leaving)) = stack.pop() {
            let (function, body) = self.function(caller);
            match finished.get(&caller) {
                _ if leaving => finished.extend([(caller, true)]),
                Some(true) => {}
                Some(false) => {
                    return function.at.error(format!("function `{}` is recursive", function.name));
                }
                None => {
                    finished.insert(caller, false);
                    stack.push((caller, true));
                    let events = &self.shaders[caller.shader].events[body.events.clone()];
                    stack.extend(
                        events.iter().filter_map(|&event| Some((self.callee(caller.shader, event)?, false))),
                    );
                }
            }
        }
        Ok(())
    }
}
