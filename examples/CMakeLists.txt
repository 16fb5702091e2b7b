set(examples divisors context_in_code custom_reducer custom_step adjacency_list steady_growth)
foreach(name ${examples})
  hasse_add_program(example_${name} ${name}.cpp)
  hasse_compile_quickly(example_${name})
endforeach()

list(TRANSFORM examples APPEND .cpp)
hasse_add_check(check_examples ${examples})
