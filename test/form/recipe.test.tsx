// The test that the recipe shows.
import "../../docs/recipes/testing-library.md/seats-form.test.tsx";
