pub fn grey(pixel: [u8; 3]) -> u8 {
    let [red, green, blue] = pixel;
    red / 3 + green / 3 + blue / 3
}
