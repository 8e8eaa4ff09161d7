//! Holds the place of a language whose front end is not written yet.
use super::*;
pub struct Pending(pub &'static str);
impl Language for Pending {
    fn name(&self) -> &'static str {
        self.0
    }
    fn title(&self) -> &'static str {
        self.0
    }
    fn extensions(&self) -> &'static [&'static str] {
        &[]
    }
    fn start(&self, _: &mut Runtime, _: &SharedNames) -> Box<dyn Frontend> {
        unimplemented!()
    }
    fn recognise(&self, _: &str) -> Fit {
        Fit::No
    }
    fn completeness(&self, _: &str) -> Completeness {
        Completeness::Complete
    }
    fn highlight(&self, _: &str) -> Vec<(Range<usize>, Class)> {
        Vec::new()
    }
    fn keywords(&self) -> Vec<&'static str> {
        Vec::new()
    }
    fn reference(&self) -> &'static str {
        ""
    }
    fn dump_tokens(&self, _: &Input) -> Result<String, Vec<Diagnostic>> {
        unimplemented!()
    }
    fn dump_ast(&self, _: &Input) -> Result<String, Vec<Diagnostic>> {
        unimplemented!()
    }
}
