//! Interface blocks (GLSL 1.50 §4.3.7). Each member becomes a variable of its own.

use std::rc::Rc;
use std::sync::Arc;

use super::Parser;
use super::layout::Layout;
use super::qualifier::Qualifiers;
use super::scope::Symbol;
use super::specifier::check_size;
use crate::shader::StageKind;
use crate::shader::glsl::block::{Block, Member, PER_VERTEX};
use crate::shader::glsl::builtin::{GEOMETRY_INPUTS, is_per_vertex};
use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::language::Feature;
use crate::shader::glsl::tree::{ExprId, Storage, Variable};
use crate::shader::glsl::types::{Type, UNSIZED};

impl Parser<'_> {
    pub(super) fn at_block(&self) -> bool {
        self.is_identifier(self.peek()) && self.peek_at(1).is("{")
    }

    fn members(&mut self, storage: Storage, layout: Layout) -> Result<Vec<Member>> {
        let mut members = Vec::<Member>::new();
        while members.is_empty() || !self.eat("}") {
            let (at, own) = (self.at(), self.qualifiers()?);
            let allowed = Layout {
                is_row_major: own.layout.is_row_major.filter(|_| storage == Storage::Uniform),
                ..Layout::default()
            };
            if own.constant
                || own.is_old_fashioned
                || own.storage.is_some_and(|own| own != storage)
                || own.layout != allowed
            {
                return at.error("a member's qualifier does not suit its block");
            }
            if self.peek().is("struct") {
                self.language.require(Feature::StructuresInBlocks, at)?;
            }
            let base = self.declared_type()?;
            loop {
                let (at, name) = (self.at(), self.identifier()?.to_string());
                let ty = self.array_suffix(base.clone())?;
                if ty.has_sampler() || storage == Storage::Uniform && ty.is_unsized() {
                    return at.error(format!("a block cannot hold {ty}"));
                }
                self.spend(members.len() / 16)?;
                if members.iter().any(|earlier| earlier.name == name) {
                    return at.error(format!("there is already a member `{name}`"));
                }
                members.push(Member {
                    name,
                    ty,
                    passing: own.passing,
                    is_row_major: own.layout.of_block(layout).is_row_major == Some(true),
                });
                if !self.eat(",") {
                    break self.expect(";")?;
                }
            }
        }
        Ok(members)
    }

    /// Reads on from the block's name.
    pub(super) fn block(&mut self, qualifiers: Qualifiers) -> Result<()> {
        let (at, name, stage) = (self.at(), self.identifier()?.to_string(), self.shader.stage);
        let (storage, allowed) = match (qualifiers.storage, stage) {
            (Some(Storage::Uniform), _) => (Storage::Uniform, qualifiers.layout.of_block(Layout::default())),
            (None, _)
            | (Some(Storage::Input), StageKind::Vertex)
            | (Some(Storage::Output), StageKind::Fragment) => {
                return at.error("a block holds uniforms, or what passes between two stages");
            }
            (Some(storage), _) => (storage, Layout::default()),
        };
        self.language.require(
            if storage == Storage::Uniform { Feature::UniformBlocks } else { Feature::VaryingBlocks },
            at,
        )?;
        if qualifiers != (Qualifiers { storage: Some(storage), layout: allowed, ..Qualifiers::default() }) {
            return at.error("a qualifier does not suit the block");
        }
        if self.shader.blocks.iter().any(|earlier| earlier.name == name && earlier.storage == storage) {
            return at.error(format!("block `{name}` is already declared"));
        }
        self.expect("{")?;
        let layout =
            if storage == Storage::Uniform { allowed.of_block(self.default_layout) } else { allowed };
        let (members, mut instance, mut length) = (self.members(storage, layout)?, None, None);
        if !self.peek().is(";") {
            self.language.require(Feature::InstanceNames, at)?;
            instance = Some(self.identifier()?.to_string());
            length = self.array_suffix(Type::FLOAT)?.element().map(|(_, length)| length);
        }
        self.expect(";")?;
        if stage == StageKind::Geometry && storage == Storage::Input {
            length
                .map_or_else(|| at.error("a geometry shader's input block must be an array"), |_| Ok(()))?;
        } else if length.is_some_and(|length| {
            length == UNSIZED && storage == Storage::Uniform
                || members.iter().any(|member| member.ty.is_unsized())
        }) {
            return at.error("this array of blocks must have all its sizes");
        }
        let block = Arc::new(Block {
            name,
            storage,
            instance,
            length,
            packing: layout.packing.unwrap_or_default(),
            members,
        });
        if block.name == PER_VERTEX {
            self.redeclare_per_vertex(&block, at)
        } else {
            self.declare_members(&block, at)
        }?;
        self.shader.blocks.push(block);
        Ok(())
    }

    /// The name that the scopes know a member by, and its variable.
    fn member_variable(&self, block: &Block, member: &Member, at: Location) -> Result<(Rc<str>, Variable)> {
        let within = |owner: &str| {
            block.instance.as_ref().map_or(member.name.clone(), |_| format!("{owner}.{}", member.name))
        };
        let ty =
            check_size(block.length.map_or(member.ty.clone(), |length| member.ty.clone().array(length)), at)?;
        let variable =
            Variable { passing: member.passing, ..Variable::new(&within(&block.name), ty, block.storage) };
        self.check_storage(&Variable { name: member.name.clone(), ..variable.clone() }, at)?;
        Ok((within(block.instance.as_deref().unwrap_or("")).into(), variable))
    }

    fn declare_members(&mut self, block: &Arc<Block>, at: Location) -> Result<()> {
        if block
            .members
            .iter()
            .map(|member| &member.name)
            .chain([&block.name])
            .any(|name| name.starts_with("gl_"))
        {
            return at.error("names that begin with gl_ are reserved");
        }
        let lends_name = match &block.instance {
            Some(instance) => *instance == block.name,
            None => block.members.iter().any(|member| member.name == block.name),
        };
        if !lends_name || !self.language.has(Feature::LentBlockNames) {
            self.scopes.declare(&block.name.as_str().into(), Symbol::Mark, at)?;
        }
        if let Some(instance) = &block.instance {
            let first_member = format!("{instance}.{}", block.members[0].name).into();
            self.scopes.declare(
                &instance.as_str().into(),
                Symbol::Instance { is_array: block.length.is_some(), first_member },
                at,
            )?;
        }
        for (number, member) in block.members.iter().enumerate() {
            let (symbol, mut variable) = self.member_variable(block, member, at)?;
            variable.block = Some((block.clone(), number));
            self.size_input(&mut variable, at)?;
            self.add_variable(&symbol, variable, at)?;
        }
        Ok(())
    }

    /// §7.1.1 of GLSL 4.10, which Mesa has from 1.50 on.
    fn redeclare_per_vertex(&mut self, block: &Block, at: Location) -> Result<()> {
        let wanted = (block.storage == Storage::Input).then_some(GEOMETRY_INPUTS);
        if block.instance.as_deref() != wanted
            || block.storage == Storage::Uniform
            || self.shader.stage == StageKind::Fragment
        {
            return at.error("gl_PerVertex cannot be declared this way here");
        }
        let is_member = |variable: &Variable| {
            variable.storage == block.storage && variable.is_per_vertex(self.shader.stage, self.language)
        };
        if self.shader.variables.iter().any(is_member) {
            return at.error("gl_PerVertex must be declared before any of its members is used or declared");
        }
        for member in &block.members {
            let (symbol, variable) = self.member_variable(block, member, at)?;
            if !is_per_vertex(&member.name, self.language)
                || self.redeclare(&symbol, &variable, at)?.is_none()
            {
                return at.error(format!("gl_PerVertex has no such member `{}`", member.name));
            }
        }
        Ok(())
    }

    /// Whether `gl_PerVertex` has been declared in a way that bears on this built-in variable, and lists it.
    pub(super) fn per_vertex_lists(&self, variable: &Variable) -> Option<bool> {
        let block = self
            .shader
            .blocks
            .iter()
            .find(|block| block.name == PER_VERTEX && block.storage == variable.storage)?;
        let is_listed = block.members.iter().any(|member| variable.name.ends_with(&member.name));
        variable.is_per_vertex(self.shader.stage, self.language).then_some(is_listed)
    }

    /// Reads on from after `name`, if that is an instance, to one of its members or its length.
    pub(super) fn instance(&mut self, name: &str, at: Location) -> Result<Option<ExprId>> {
        let (is_array, first_member) = match self.scopes.find(name) {
            Some(Symbol::Instance { is_array, first_member }) => (*is_array, first_member.clone()),
            None if name == GEOMETRY_INPUTS => {
                let own = self.shader.blocks.iter().find(|block| block.instance.as_deref() == Some(name));
                (true, format!("{name}.{}", own.map_or("gl_Position", |block| &block.members[0].name)).into())
            }
            _ => return Ok(None),
        };
        let mut index = None;
        if is_array && self.eat("[") {
            index = Some(self.expression()?);
            self.expect("]")?;
        }
        self.expect(".")?;
        let member = self.identifier()?;
        if is_array && index.is_none() {
            self.expect("(")?;
            let array = self.variable(&first_member, at)?;
            return self.method(array, &member, at).map(Some);
        }
        let symbol = format!("{name}.{member}");
        let (id, whole) = (self.find_variable(&symbol, at)?, self.variable(&symbol, at)?);
        match index {
            Some(index)
                if self.shader.variables[id].is_in_uniform_block() && self.constant(index).is_none() =>
            {
                at.error("an array of uniform blocks can only be indexed with constants")
            }
            Some(index) => self.index(whole, index, at).map(Some),
            None => Ok(Some(whole)),
        }
    }
}
