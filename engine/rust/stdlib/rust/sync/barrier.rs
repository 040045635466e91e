#[derive(Debug)]
pub struct Barrier { _private: () }

impl Barrier {
    pub fn new(n: usize) -> Barrier;
    pub fn wait(&self) -> BarrierWaitResult;
}

#[derive(Debug)]
pub struct BarrierWaitResult(());

impl BarrierWaitResult {
    pub fn is_leader(&self) -> bool;
}
