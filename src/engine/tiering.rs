//! Decides what to compile. For now everything is interpreted.
use super::*;
#[derive(Default)]
pub struct Tiering(std::cell::Cell<JitMode>);
impl Tiering {
    pub fn rest(&self) {}
    pub fn mode(&self) -> JitMode {
        self.0.get()
    }
    pub fn set_mode(&self, _: VmRef, mode: JitMode) {
        self.0.set(mode)
    }
    pub fn set_eager_warm_up(&self, _: u32) {}
    pub fn stats(&self, _: VmRef) -> Stats {
        Stats
    }
    pub fn compiled(&self, _: VmRef) -> Vec<Compiled> {
        Vec::new()
    }
    pub fn record(&self, _: Option<Stage>) {}
    pub fn take_listings(&self, _: VmRef) -> Vec<String> {
        Vec::new()
    }
    pub fn listing(&self, _: VmRef, _: CodeRef, _: Stage) -> Option<String> {
        None
    }
    pub fn warm_up(&self) -> u32 {
        u32::MAX
    }
    pub fn function_is_hot(&self, _: VmRef, _: &Routine) {}
    pub fn loop_is_hot(
        &self,
        _: VmRef,
        _: Frame,
        _: &LoopHead,
        _: usize,
    ) -> Option<(Vec<Rebuilt>, Resume)> {
        None
    }
    pub fn call_compiled(&self, _: VmRef, _: Closure, _: usize) -> Option<Value> {
        None
    }
}
