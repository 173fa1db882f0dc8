//! Khronos's registry, which says what each version and extension consists of.

use std::collections::{HashMap, HashSet};

use roxmltree::{Document, Node};

const DIRECTORY: &str = "/usr/share/khronos-api";
/// Other names for registered extensions, which old programs look for, and extensions with nothing to declare.
const UNREGISTERED: [&str; 5] = [
    "GL_EXT_texture_edge_clamp",
    "GL_EXT_texture_rectangle",
    "GL_EXT_frag_depth",
    "GL_OES_depth_texture_cube_map",
    "GL_OES_EGL_sync",
];
/// These exist only beside `ARB_imaging`, though the registry lists them for all of `ARB_robustness`.
const OF_IMAGING: [&str; 5] = [
    "glGetnColorTableARB",
    "glGetnConvolutionFilterARB",
    "glGetnSeparableFilterARB",
    "glGetnHistogramARB",
    "glGetnMinmaxARB",
];

/// A version or an extension.
pub struct Part {
    pub name: String,
    /// Such as "2.1". Extensions have none.
    pub version: Option<String>,
    pub constants: Vec<String>,
    pub commands: Vec<String>,
}

pub struct Registry {
    pub parts: Vec<Part>,
    /// The parts lack what the core profile does.
    pub is_core: bool,
    /// Constants' values as they are spelt.
    pub values: HashMap<String, String>,
}

impl Registry {
    /// `api` is "gl", "glcore", "gles2" or "glx".
    pub fn read(api: &str) -> Self {
        let (file, is_core) = (if api == "glx" { api } else { "gl" }, api == "glcore");
        let api = if is_core { "gl" } else { api };
        let text =
            std::fs::read_to_string(format!("{DIRECTORY}/{file}.xml")).expect("khronos-api is installed");
        let document = Document::parse(&text).expect("the registry is XML");
        let applies = |node: &Node| node.attribute("api").is_none_or(|other| other == api);
        let text_of = |node: Node, attribute| node.attribute(attribute).map(String::from);
        let removals = document.descendants().filter(|node| is_core && node.has_tag_name("remove"));
        let removed: HashSet<_> =
            removals.flat_map(|node| node.children()).filter_map(|item| text_of(item, "name")).collect();
        let part = |node: Node| {
            let requirements = node
                .children()
                .filter(|child| child.has_tag_name("require"))
                .filter(applies)
                .filter(|child| !is_core || child.attribute("profile") != Some("compatibility"));
            let required = |tag| {
                let items = requirements.clone().flat_map(|requirement| requirement.children());
                items
                    .filter(|item| item.has_tag_name(tag))
                    .filter_map(|item| text_of(item, "name"))
                    .filter(|name| !removed.contains(name) && !OF_IMAGING.contains(&name.as_str()))
                    .collect()
            };
            let version = text_of(node, "number").filter(|_| node.has_tag_name("feature"));
            Some(Part {
                name: text_of(node, "name")?,
                version,
                constants: required("enum"),
                commands: required("command"),
            })
        };
        let nodes = document.descendants().filter(applies);
        Self {
            is_core,
            parts: nodes
                .clone()
                .filter(|node| matches!(node.tag_name().name(), "feature" | "extension"))
                .filter_map(part)
                .collect(),
            values: nodes
                .filter_map(|node| Some((text_of(node, "name")?, text_of(node, "value")?)))
                .collect(),
        }
    }

    /// The versions up to `highest`, and then the extensions named.
    pub fn select(&self, highest: &str, extensions: &[String]) -> Vec<&Part> {
        let versions = self
            .parts
            .iter()
            .filter(|part| part.version.as_deref().is_some_and(|version| version <= highest));
        let find = |name: &String| {
            self.parts
                .iter()
                .find(|part| part.name == *name)
                .unwrap_or_else(|| panic!("{name} is not registered"))
        };
        versions
            .chain(extensions.iter().filter(|name| !UNREGISTERED.contains(&name.as_str())).map(find))
            .collect()
    }
}
