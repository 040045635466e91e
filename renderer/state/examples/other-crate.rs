use http::Method;

fn is_safe(method: Method) -> bool {
    match method {
        Method::Get => true,
        Method::Post => false,
    }
}
