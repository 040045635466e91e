pub fn body(packet: [u8; 8]) -> Vec<u8> {
    let [_kind, _size, data @ .., _check] = packet;
    data.to_vec()
}
