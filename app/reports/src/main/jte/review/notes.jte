@import java.util.List
@import org.wardline.planning.text.ReadingNotes
@import org.wardline.planning.text.Words
@param List<ReadingNotes.Note> notes
@for(ReadingNotes.Note note : notes)
  <div class="card notice">
    <small>${Words.leftToRight(note.place())}</small>
    <p>${Words.leftToRight(note.message())}</p>
    @if(!note.details().isEmpty())
      <details open="${note.details().size() <= 8}">
        <summary>Which ones</summary>
        <ul>@for(String detail : note.details())<li>${Words.leftToRight(detail)}</li>@endfor</ul>
      </details>
    @endif
  </div>
@endfor
