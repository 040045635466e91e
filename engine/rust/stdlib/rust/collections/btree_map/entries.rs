use crate::cmp::Ord;
use crate::fmt::Debug;

pub struct OccupiedEntry<'a, K, V> { _private: () }

impl<'a, K: Ord, V> OccupiedEntry<'a, K, V> {
    pub fn key(&self) -> &K;
    pub fn remove_entry(self) -> (K, V);
    pub fn get(&self) -> &V;
    pub fn get_mut(&mut self) -> &mut V;
    pub fn into_mut(self) -> &'a mut V;
    pub fn insert(&mut self, value: V) -> V;
    pub fn remove(self) -> V;
}

impl<K: Debug + Ord, V: Debug> Debug for OccupiedEntry<'_, K, V> {}

pub struct VacantEntry<'a, K, V> { _private: () }

impl<'a, K: Ord, V> VacantEntry<'a, K, V> {
    pub fn key(&self) -> &K;
    pub fn into_key(self) -> K;
    pub fn insert(self, value: V) -> &'a mut V;
    pub fn insert_entry(self, value: V) -> OccupiedEntry<'a, K, V>;
}

impl<K: Debug + Ord, V> Debug for VacantEntry<'_, K, V> {}
