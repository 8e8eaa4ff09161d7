//! Names for the fast paths, so that a test can list those that its programs never reached.

use strum::VariantNames;

/// A variant of one of the enums of fast paths.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Technique {
    family: &'static str,
    name: &'static str,
}

impl Technique {
    pub fn of<Family: Into<&'static str>>(variant: Family) -> Technique {
        Technique { family: std::any::type_name::<Family>(), name: variant.into() }
    }

    pub fn all<Family: VariantNames>() -> Vec<Technique> {
        let family = std::any::type_name::<Family>();
        Family::VARIANTS.iter().map(|name| Technique { family, name }).collect()
    }
}

impl std::fmt::Display for Technique {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}::{}", self.family.rsplit("::").next().unwrap_or_default(), self.name)
    }
}
