pub fn area(size: (u32, u32)) -> u32 {
    if let (width, height) = size {
        return width * height;
    }
    0
}
