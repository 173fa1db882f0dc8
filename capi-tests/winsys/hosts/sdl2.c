/* An SDL 2 window that is red above green. Its argument names SDL's renderer, and it prints the vendor. */
#include <GL/gl.h>
#include <SDL2/SDL.h>

int main(int argc, char **argv) {
    SDL_SetHint(SDL_HINT_RENDER_DRIVER, argv[argc - 1]);
    SDL_Window *window = SDL_CreateWindow("test", 0, 0, 100, 100, SDL_WINDOW_RESIZABLE);
    SDL_Renderer *renderer =
        SDL_CreateRenderer(window, -1, SDL_RENDERER_ACCELERATED | SDL_RENDERER_PRESENTVSYNC);
    if (!renderer) return puts(SDL_GetError());
    printf("%s\n", glGetString(GL_VERSION));
    fflush(stdout);
    for (int width, height; !SDL_QuitRequested(); SDL_RenderPresent(renderer)) {
        SDL_GetRendererOutputSize(renderer, &width, &height);
        SDL_SetRenderDrawColor(renderer, 0, 255, 0, 255);
        SDL_RenderClear(renderer);
        SDL_SetRenderDrawColor(renderer, 255, 0, 0, 255);
        SDL_RenderFillRect(renderer, &(SDL_Rect){0, 0, width, height / 2});
    }
    return 0;
}
