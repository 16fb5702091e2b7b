foreach(name divisors context_in_code custom_reducer custom_step)
  hasse_add_program(example_${name} ${name}.cpp)
endforeach()
