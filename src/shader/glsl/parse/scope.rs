//! The symbol table (GLSL 1.20 §4.2).

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::shader::glsl::diagnostic::{Location, Result};
use crate::shader::glsl::tree::VariableId;
use crate::shader::glsl::types::{Precision, Type};

#[derive(Clone)]
pub enum Symbol {
    Variable(VariableId),
    Struct(Type),
    Function,
    /// The name of a block's instance. Each member is a variable of its own, named as `instance.member`.
    Instance {
        is_array: bool,
        first_member: Rc<str>,
    },
    /// A block's own name.
    Mark,
    /// A default one, under a name that no shader can spell.
    Precision(Precision),
}

pub struct Scopes {
    /// Each name's meanings with the depths of their scopes, innermost last.
    meanings: FxHashMap<Rc<str>, Vec<(usize, Symbol)>>,
    /// The names declared in each open scope but the global one.
    local: Vec<Vec<Rc<str>>>,
    /// In GLSL 1.10, a variable and a function may share a name.
    functions_apart: bool,
}

impl Scopes {
    pub fn new(functions_apart: bool) -> Self {
        Self { meanings: FxHashMap::default(), local: Vec::new(), functions_apart }
    }

    pub fn is_global(&self) -> bool {
        self.local.is_empty()
    }

    pub fn open(&mut self) {
        self.local.push(Vec::new());
    }

    pub fn close(&mut self) {
        for name in self.local.pop().unwrap_or_default() {
            self.meanings.get_mut(&name).map(Vec::pop);
        }
    }

    fn innermost_first(&self, name: &str) -> impl Iterator<Item = &(usize, Symbol)> {
        self.meanings.get(name).into_iter().flatten().rev()
    }

    /// What `name` means where no `(` follows it.
    pub fn find(&self, name: &str) -> Option<&Symbol> {
        let hidden = |symbol: &Symbol| self.functions_apart && matches!(symbol, Symbol::Function);
        self.innermost_first(name).map(|(_, symbol)| symbol).find(|symbol| !hidden(symbol))
    }

    /// What `name` means in a call.
    pub fn find_callable(&self, name: &str) -> Option<&Symbol> {
        let hidden = |symbol: &Symbol| self.functions_apart && matches!(symbol, Symbol::Variable(_));
        self.innermost_first(name).map(|(_, symbol)| symbol).find(|symbol| !hidden(symbol))
    }

    fn in_this_scope(&self, name: &str) -> impl Iterator<Item = &Symbol> {
        self.innermost_first(name)
            .take_while(|(depth, _)| *depth == self.local.len())
            .map(|(_, symbol)| symbol)
    }

    pub fn variable_in_this_scope(&self, name: &str) -> Option<VariableId> {
        self.in_this_scope(name).find_map(|symbol| match symbol {
            Symbol::Variable(id) => Some(*id),
            _ => None,
        })
    }

    pub fn declare(&mut self, name: &Rc<str>, symbol: Symbol, at: Location) -> Result<()> {
        if name.starts_with("gl_") {
            return at.error(format!("`{name}`: names that begin with gl_ are reserved"));
        }
        for old in self.in_this_scope(name) {
            match (old, &symbol) {
                (Symbol::Function, Symbol::Function) | (Symbol::Mark, Symbol::Mark) => return Ok(()),
                (Symbol::Precision(_), _) => {}
                (Symbol::Function, Symbol::Variable(_)) | (Symbol::Variable(_), Symbol::Function)
                    if self.functions_apart => {}
                _ => return at.error(format!("`{name}` is already declared in this scope")),
            }
        }
        self.meanings.entry(name.clone()).or_default().push((self.local.len(), symbol));
        if let Some(names) = self.local.last_mut() {
            names.push(name.clone());
        }
        Ok(())
    }

    pub fn add_builtin(&mut self, name: &str, id: VariableId) {
        self.meanings.insert(name.into(), vec![(0, Symbol::Variable(id))]);
    }
}
