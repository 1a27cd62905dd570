#include "convert.hpp"

#include <emscripten/emscripten.h>

#include <exception>

// clang-format off
EM_JS(int, get_number, (emscripten::EM_VAL object, emscripten::EM_VAL key, double* number), {
  const value = Emval.toValue(object)[Emval.toValue(key)];
  if (value === undefined || value === null) return 0;
  HEAPF64[number >>> 3] = value;
  return 1;
})

EM_JS(void, set_number, (emscripten::EM_VAL object, emscripten::EM_VAL key, double number), {
  Emval.toValue(object)[Emval.toValue(key)] = number;
})
// clang-format on

namespace newsvendor::js {
namespace {

val failure(const val& code, const std::string& path, const std::string& message) {
  val error = val::object();
  error.set("code", code);
  error.set("path", path);
  error.set("message", message);
  val result = val::object();
  result.set("error", error);
  return result;
}

}  // namespace

std::optional<double> read_number(const val& object, const val& key) {
  double number = 0;
  return get_number(object.as_handle(), key.as_handle(), &number) != 0 ? std::optional(number) : std::nullopt;
}

void write_number(val& object, const val& key, double number) {
  set_number(object.as_handle(), key.as_handle(), finite(number));
}

val write_numbers(std::vector<double> numbers) {
  for (double& number : numbers) number = finite(number);
  return val::global("Array").call<val>("from",
                                        emscripten::typed_memory_view(numbers.size(), numbers.data()));
}

val reply(val (*work)(const val&), const val& inputs) {
  try {
    val result = val::object();
    result.set("value", work(inputs));
    return result;
  } catch (const InputError& error) {
    return failure(write(error.code()), error.path(), error.what());
  } catch (const std::exception& error) {
    return failure(val("internal"), "", error.what());
  }
}

}  // namespace newsvendor::js
