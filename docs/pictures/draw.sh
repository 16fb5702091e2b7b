#!/bin/sh
# Draws the pictures of the manual again: docs/pictures/draw.sh BUILD-FOLDER
set -eu
build=$(realpath "$1")
pictures=$(realpath "$(dirname "$0")")
cd "$pictures/../../examples/samples"
draw() {
  name=$1
  shift
  "$build/hasse" --quiet "$@" -o "$pictures/$name.svg"
}
survey() { draw "$@" survey.csv --labels counts; }
three_columns() { survey "$@" --column age:cut:50 --column rating:ordinal --column region; }

draw partitions partitions.txt --nodes boxes
draw permutations permutations.txt
draw instruments instruments.csv
draw quadrilaterals quadrilaterals.cxt
draw house house.txt
draw workshops workshops.mmd
draw garden garden.gv
draw laptops laptops.csv --scale dominance
"$build/examples/example_divisors" >"$pictures/divisors.svg"
"$build/examples/example_animation" >"$pictures/animation.svg"
survey survey-whole --scale nominal
three_columns survey-columns
draw survey-shares survey.csv --column age:ordinal:35,55 --column region --column travel --labels shares \
  --trace "travel: bike"
three_columns survey-nested --nest region
three_columns survey-below --below "region: hills"
three_columns survey-top --top 12
survey survey-labelled --column region --column travel --labelled-only
